import { setImmediate } from 'node:timers/promises';
import { type InlayHint, InlayHintKind } from 'vscode-languageserver';
import { isCrystalName } from '../language/builtins/crystals.js';
import { grouped } from '../language/limits.js';
import type { Entry } from '../language/program.js';
import { type Expr, descendants } from '../language/syntax/tree.js';
import { shortText } from '../render/source.js';
import type { Context } from './context.js';
import { endOfTrailer } from './edits.js';
import { type Cell, outcomeIn } from '../engine/cell.js';
import { SLICE_MILLISECONDS } from '../engine/runner.js';
import { withinSlice } from '../hosts/node/slice.js';
import type { Snapshot } from '../engine/snapshot.js';
import type { Settings } from './settings.js';

const MOST_CHARACTERS = 90;

/** Whether an expression only writes a value down, so that a hint would repeat it. */
function isLiteral(root: Expr): boolean {
  if (root.kind === 'rc') return true;
  for (const expr of descendants(root)) {
    if (expr.kind === 'call' && !isCrystalName(expr)) return false;
    if (expr.kind === 'name' || expr.kind === 'comprehension' || expr.kind === 'not') return false;
    if (
      expr.kind === 'chain' &&
      expr.level !== 'tensor' &&
      (expr.level !== 'power' || expr.operands[0].kind === 'integer')
    )
      return false;
  }
  return true;
}

function previewOf(cell: Cell): string | undefined {
  const value = outcomeIn(cell)?.value;
  if (!value) return undefined;
  try {
    // A lazy list may be slow to start, or may fail only when it is used.
    return withinSlice(SLICE_MILLISECONDS, () => shortText(value, MOST_CHARACTERS))?.finished ?? '…';
  } catch {
    return '';
  }
}

const wantsValue = ({ statement: { kind, expr } }: Entry): boolean =>
  kind === 'show' || (expr !== undefined && !isLiteral(expr));

function hintsFor(snapshot: Snapshot, entry: Entry, settings: Settings): InlayHint[] {
  const cell = snapshot.cellOf(entry);
  const { vacancies = [], cases } = outcomeIn(cell) ?? {};
  const hints = (settings.vacancyHints ? vacancies : []).map(([offset, p]): InlayHint => ({
    position: snapshot.position(entry, offset),
    label: `p=${p}│`,
    kind: InlayHintKind.Parameter,
    tooltip: 'The vacancy number of this string',
  }));
  const atEnd = (label: string): number =>
    hints.push({
      position: snapshot.document.positionAt(endOfTrailer(snapshot, entry)),
      label,
      paddingLeft: true,
    });

  if (settings.assertionHints && cases !== undefined)
    atEnd(cases > 0 ? `✓ ${grouped(cases)} case${cases > 1 ? 's' : ''}` : '✓');
  if (settings.valueHints && wantsValue(entry)) {
    const preview = (cell.preview ??= previewOf(cell));
    const { text, expr } = entry.statement;
    if (preview && preview !== text.slice(expr?.start)) atEnd(`= ${preview}`);
  }
  return hints;
}

export function inlayHints(context: Context): void {
  context.connection.languages.inlayHint.on(async ({ textDocument, range }, token) => {
    const snapshot = await context.files.get(textDocument.uri)?.evaluated(range.end.line);
    const hints: InlayHint[][] = [];
    let pause = Date.now() + SLICE_MILLISECONDS / 2;
    for (const entry of snapshot?.entriesIn(range) ?? []) {
      if (!snapshot || token.isCancellationRequested) break;
      hints.push(hintsFor(snapshot, entry, context.settings));
      if (Date.now() < pause) continue;
      await setImmediate();
      pause = Date.now() + SLICE_MILLISECONDS / 2;
    }
    return hints.flat();
  });
}
