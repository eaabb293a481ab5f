import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../language/problem.js';
import type { Entry } from '../language/program.js';
import type { Cell } from './cell.js';

export const endOf = ({ start, statement }: Entry): number => start + statement.text.length;

/** One version of a file, parsed. Only the states of its cells still change. */
export class Snapshot {
  readonly text: string;

  constructor(
    readonly document: TextDocument,
    readonly entries: readonly Entry[],
    private readonly cells: ReadonlyMap<Entry, Cell>,
  ) {
    this.text = document.getText();
  }

  cellOf(entry: Entry): Cell {
    return this.cells.get(entry) as Cell;
  }

  /** The range of a span of a statement; of all of it by default. */
  range(entry: Entry, span: Span = { start: 0, end: entry.statement.text.length }): Range {
    return { start: this.position(entry, span.start), end: this.position(entry, span.end) };
  }

  position(entry: Entry, offset: number): Position {
    return this.document.positionAt(entry.start + offset);
  }

  /** A range of the file, relative to a statement. */
  span(entry: Entry, { start, end }: Range): Span {
    return {
      start: this.document.offsetAt(start) - entry.start,
      end: this.document.offsetAt(end) - entry.start,
    };
  }

  /** How many statements start at or before an offset. */
  countUpTo(offset: number): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.entries[middle].start <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The statements on the lines of a range. */
  entriesIn({ start, end }: Range): readonly Entry[] {
    const from = this.document.offsetAt({ line: start.line, character: 0 });
    const to = this.document.offsetAt({ line: end.line, character: Number.MAX_SAFE_INTEGER });
    const first = Math.max(0, this.countUpTo(from) - 1);
    return this.entries.slice(first, this.countUpTo(to)).filter((entry) => endOf(entry) >= from);
  }

  /** The statement on a position's line, with the position as an offset into it. */
  at(position: Position): { entry: Entry; offset: number } | undefined {
    const entry = this.entriesIn({ start: position, end: position }).at(0);
    return entry && { entry, offset: this.document.offsetAt(position) - entry.start };
  }
}
