import { type CodeAction, CodeActionKind, type Range, type TextEdit } from 'vscode-languageserver';
import type { Fix, Problem } from '../language/problem.js';
import type { Entry } from '../language/program.js';
import { type Context, signalOf } from './context.js';
import { problemsIn, toDiagnostic } from './diagnostics.js';
import { addResult, fixEdits, replaceWith } from './edits.js';
import type { Snapshot } from '../engine/snapshot.js';

/** The light bulb is asked for at every move of the cursor; the palette commands wait longer. */
const BULB_SECONDS = 2;

const action = (snapshot: Snapshot, title: string, kind: string, edits: TextEdit[]): CodeAction => ({
  title,
  kind,
  edit: { changes: { [snapshot.document.uri]: edits } },
});

const everywhere = (fix: Fix): string | undefined => ('edits' in fix ? fix.everywhere : undefined);

/** For the kinds of fix on offer that are due in several places, the action that applies them all. */
function fixesEverywhere(
  snapshot: Snapshot,
  problems: [Entry, Problem][],
  titles: Set<string | undefined>,
): CodeAction[] {
  return [...titles].flatMap((title) => {
    if (!title) return [];
    const edits = problems.flatMap(([entry, { fixes = [] }]) =>
      fixes.filter((fix) => everywhere(fix) === title).map((fix) => fixEdits(snapshot, entry, fix)),
    );
    return edits.length > 1 ? [action(snapshot, title, CodeActionKind.QuickFix, edits.flat())] : [];
  });
}

function quickFixes(snapshot: Snapshot, range: Range): CodeAction[] {
  const entries = new Set(snapshot.entriesIn(range));
  const problems = [...problemsIn(snapshot)];
  const [near, far]: CodeAction[][] = [[], []];
  const titles = new Set<string | undefined>();
  for (const [entry, found] of problems) {
    if (!entries.has(entry)) continue;
    const diagnostic = toDiagnostic(snapshot, entry, found);
    // A counterexample is worth offering anywhere in its assertion.
    const onLine =
      diagnostic.range.start.line <= range.end.line && range.start.line <= diagnostic.range.end.line;
    if (!onLine && found.code !== 'assert-failed') continue;
    const { start, end } = snapshot.span(entry, range);
    const touched = found.start <= end && start <= found.end;
    for (const [index, fix] of (found.fixes ?? []).entries()) {
      titles.add(everywhere(fix));
      (touched ? near : far).push({
        ...action(snapshot, fix.title, CodeActionKind.QuickFix, fixEdits(snapshot, entry, fix)),
        diagnostics: [diagnostic],
        isPreferred: touched && index === 0,
      });
    }
  }
  return [...near, ...far, ...fixesEverywhere(snapshot, problems, titles)];
}

export function codeActions({ connection, files, runner }: Context): void {
  async function refactorings(snapshot: Snapshot, range: Range, signal: AbortSignal): Promise<CodeAction[]> {
    const entry = snapshot.at(range.start)?.entry;
    if (!entry?.statement.expr) return [];
    const ending = await runner.ask(
      snapshot.cellOf(entry),
      'rewrites',
      snapshot.span(entry, range),
      signal,
      BULB_SECONDS,
    );
    if (!('result' in ending)) return [];
    const { maps, spellings } = ending.result;
    return [
      ...[...maps, ...spellings].map((rewrite) =>
        action(
          snapshot,
          rewrite.title,
          CodeActionKind.RefactorRewrite,
          replaceWith(snapshot, entry, rewrite),
        ),
      ),
      ...maps.map((rewrite) =>
        action(
          snapshot,
          `${rewrite.title}, as a new let`,
          `${CodeActionKind.Refactor}.addLet`,
          addResult(snapshot, entry, rewrite),
        ),
      ),
    ];
  }

  connection.onCodeAction(async ({ textDocument, range, context: { only } }, token) => {
    const snapshot = await files.get(textDocument.uri)?.evaluated(range.end.line);
    if (!snapshot) return [];
    const wantsMaps = !only || only.some((kind) => kind === '' || kind.startsWith(CodeActionKind.Refactor));
    const actions = [
      ...quickFixes(snapshot, range),
      ...(wantsMaps ? await refactorings(snapshot, range, signalOf(token)) : []),
    ];
    return actions.filter(({ kind }) => !only || only.some((wanted) => kind?.startsWith(wanted)));
  });
}
