import { type CodeAction, CodeActionKind, type Range, type TextEdit } from 'vscode-languageserver';
import { type Context, signalOf } from './context.js';
import { problemsIn, toDiagnostic } from './diagnostics.js';
import { addResult, fixEdits, replaceWith } from './edits.js';
import type { Snapshot } from './engine/snapshot.js';

/** The light bulb is asked for at every move of the cursor; the palette commands wait longer. */
const BULB_SECONDS = 2;

const action = (snapshot: Snapshot, title: string, kind: string, edits: TextEdit[]): CodeAction => ({
  title,
  kind,
  edit: { changes: { [snapshot.document.uri]: edits } },
});

function quickFixes(snapshot: Snapshot, range: Range): CodeAction[] {
  const entries = new Set(snapshot.entriesIn(range));
  const actions: CodeAction[] = [];
  for (const [entry, found] of problemsIn(snapshot)) {
    if (!entries.has(entry)) continue;
    const diagnostic = toDiagnostic(snapshot, entry, found);
    // A counterexample is worth offering anywhere in its assertion.
    const onLine =
      diagnostic.range.start.line <= range.end.line && range.start.line <= diagnostic.range.end.line;
    for (const fix of onLine || found.code === 'assert-failed' ? (found.fixes ?? []) : []) {
      const { start, end } = snapshot.span(entry, range);
      const touched = found.start <= end && start <= found.end;
      const fixAction = action(snapshot, fix.title, CodeActionKind.QuickFix, fixEdits(snapshot, entry, fix));
      actions[touched ? 'unshift' : 'push']({
        ...fixAction,
        diagnostics: [diagnostic],
        isPreferred: touched,
      });
    }
  }
  return actions;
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
