// The server's half of the palette commands.
import type { CancellationToken } from 'vscode-languageserver';
import { type Context, signalOf } from './context.js';
import { addResult, replaceWith } from './edits.js';
import { whyNoValue } from './inspector.js';
import { APPLY_REQUEST, type ApplyParams, type ApplyResult } from './protocol.js';

export function apply({ connection, files, runner }: Context): void {
  connection.onRequest(
    APPLY_REQUEST,
    async (
      { uri, range, name, choice, result }: ApplyParams,
      token: CancellationToken,
    ): Promise<ApplyResult> => {
      const snapshot = await files.get(uri)?.evaluated(range.end.line);
      const entry = snapshot?.at(range.start)?.entry;
      if (!snapshot || !entry || entry.statement.kind === 'type') {
        return { reason: 'Put the cursor on a crystal element or a rigged configuration.' };
      }
      const cell = snapshot.cellOf(entry);
      if (!entry.statement.expr) return { reason: whyNoValue(entry, cell) };
      const ending = await runner.ask(
        cell,
        'applyMap',
        { cursor: snapshot.span(entry, range), name, choice },
        signalOf(token),
      );
      if (!('result' in ending))
        return {
          reason: ending.stopped === 'failed' ? ending.reason : `The map is not applied: ${ending.reason}.`,
        };
      const application = ending.result;
      if (!('text' in application)) return application;
      return { edits: (result === 'addLet' ? addResult : replaceWith)(snapshot, entry, application) };
    },
  );
}
