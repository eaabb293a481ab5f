import type { Uri } from 'monaco-editor';
import { SEPARATOR } from '../page/pick.js';

export class Position {
  constructor(
    readonly line: number,
    readonly character: number,
  ) {}
}

export class Range {
  readonly start: Position;
  readonly end: Position;

  constructor(one: Position, other: Position) {
    const isForward = (one.line - other.line || one.character - other.character) <= 0;
    [this.start, this.end] = isForward ? [one, other] : [other, one];
  }
}

export class Selection extends Range {
  constructor(
    readonly anchor: Position,
    readonly active: Position,
  ) {
    super(anchor, active);
  }
}

export interface Edit {
  readonly range: Range;
  readonly text: string;
  /** Whether a cursor at its place goes behind it. */
  readonly movesCursor?: boolean;
}

export class WorkspaceEdit {
  readonly edits: (Edit & { readonly uri: Uri })[] = [];

  replace(uri: Uri, range: Range, text: string): void {
    this.edits.push({ uri, range, text });
  }

  insert(uri: Uri, position: Position, text: string): void {
    this.replace(uri, new Range(position, position), text);
  }
}

export const ColorThemeKind = { Light: 1, Dark: 2, HighContrast: 3, HighContrastLight: 4 };
export const EndOfLine = { LF: 1, CRLF: 2 };
export const FileType = { File: 1, Directory: 2 };
export const ProgressLocation = { Window: 10, Notification: 15 };
export const QuickPickItemKind = { Separator: SEPARATOR, Default: 0 };
export const TextDocumentChangeReason = { Undo: 1, Redo: 2 };
export const ViewColumn = { Beside: -2, One: 1 };
