import { MarkupKind } from 'vscode-languageserver';
import { builtinNamed } from '../language/builtins/index.js';
import { tokenize } from '../language/syntax/tokens.js';
import type { Statement } from '../language/syntax/tree.js';
import { cardsText, helpCard } from '../render/card.js';
import { type Context, signalOf } from './context.js';
import { type Cell, subjectOf } from '../engine/cell.js';
import { type Description, describe } from '../engine/tasks/describe.js';

/** Nobody holds the mouse still for longer. */
const HOVER_SECONDS = 2;

/** In a statement that does not parse, a function still has its help. */
function helpInBroken({ text }: Statement, offset: number): Description | undefined {
  const tokens = tokenize(text.slice(0, Math.min(offset + 100, 20_000)));
  const index = tokens.findIndex(({ start, end }) => start <= offset && offset < end);
  const row = index >= 0 && tokens[index + 1]?.type === '(' ? builtinNamed(tokens[index].text) : undefined;
  return row && { start: tokens[index].start, end: tokens[index].end, cards: [helpCard(row)] };
}

export function hover(context: Context): void {
  const { connection, files, runner } = context;

  async function description(
    cell: Cell,
    offset: number,
    signal: AbortSignal,
  ): Promise<Description | undefined> {
    if (!cell.statement.expr) return helpInBroken(cell.statement, offset);
    const full = await runner.ask(cell, 'describe', { offset }, signal, HOVER_SECONDS);
    const ending = 'result' in full ? full : await runner.quickly(cell, 'describe', { offset, brief: true });
    return ending && 'result' in ending
      ? ending.result
      : describe(subjectOf(cell), { offset, helpOnly: true });
  }

  connection.onHover(async ({ textDocument, position }, token) => {
    const snapshot = await files.get(textDocument.uri)?.evaluated(position.line);
    const found = snapshot?.at(position);
    if (!snapshot || !found) return null;
    const described = await description(snapshot.cellOf(found.entry), found.offset, signalOf(token));
    if (!described || described.cards.length === 0) return null;
    const markdown =
      context.client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
    const value = cardsText(described.cards, {
      markdown,
      colours: context.settings.pictures ? context.colours : undefined,
    });
    return {
      contents: { kind: markdown ? MarkupKind.Markdown : MarkupKind.PlainText, value },
      range: snapshot.range(found.entry, described),
    };
  });
}
