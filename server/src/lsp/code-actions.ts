import {
  type CodeAction,
  CodeActionKind,
  Command,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Snapshot } from '../engine/snapshot.js';
import { onCommands } from './commands.js';
import { type Context, signalOf } from './context.js';
import { addResult, codeAction, replaceWith } from './edits.js';
import { EDIT_COMMAND } from './protocol.js';
import { quickFixes } from './quick-fixes.js';

/** The light bulb is asked for at every move of the cursor; the palette commands wait longer. */
const BULB_SECONDS = 2;

export function codeActions(context: Context): void {
  const { connection, files, runner } = context;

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
        codeAction(
          snapshot,
          rewrite.title,
          CodeActionKind.RefactorRewrite,
          replaceWith(snapshot, entry, rewrite),
        ),
      ),
      ...maps.map((rewrite) =>
        codeAction(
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
    const wanted = actions.filter(({ kind }) => !only || only.some((start) => kind?.startsWith(start)));
    if (context.client.textDocument?.codeAction?.codeActionLiteralSupport) return wanted;
    // Commands, then. The edit stays on them, for clients that read it without saying so.
    const { uri, version } = snapshot.document;
    return wanted.map((action) => ({
      ...action,
      ...Command.create(action.title, EDIT_COMMAND, uri, version, action.edit),
    }));
  });

  onCommands(connection, [EDIT_COMMAND], async (_, [uri, version, edit]) => {
    const snapshot = await files.get(String(uri))?.parsed();
    if (!context.client.workspace?.applyEdit)
      connection.window.showInformationMessage('This editor takes no edits from a server.');
    else if (snapshot && snapshot.document.version === version)
      await connection.workspace.applyEdit(edit as WorkspaceEdit);
    else
      connection.window.showInformationMessage('The file changed in the meantime, so nothing was applied.');
  });
}
