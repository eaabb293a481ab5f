// The server's half of “Copy as…” and “Export…”.
import type { CancellationToken } from 'vscode-languageserver';
import { isForm } from '../render/export.js';
import { type Context, signalOf } from './context.js';
import { outcomeIn } from '../engine/cell.js';
import { whyNoValue } from './inspector.js';
import { EXPORT_REQUEST, type ExportParams, type ExportResult } from './protocol.js';

export function exporting({ connection, files, runner }: Context): void {
  connection.onRequest(
    EXPORT_REQUEST,
    async (
      { uri, range, type, form, standalone }: ExportParams,
      token: CancellationToken,
    ): Promise<ExportResult> => {
      if (form && !isForm(form)) return { reason: 'There is no such format.' };
      const snapshot = await files.get(uri)?.evaluated(range.end.line);
      const entry = snapshot?.at(range.start)?.entry;
      if (!snapshot || !entry || entry.statement.kind === 'type')
        return { reason: 'Put the cursor on a value.' };
      const cell = snapshot.cellOf(entry, type);
      const params = { cursor: snapshot.span(entry, range), form, standalone };
      // The user waits for it and can cancel it, so it has no time budget.
      const ending = await runner.ask(cell, 'exportAt', params, signalOf(token), Infinity);
      if ('result' in ending) return ending.result ?? { reason: whyNoValue(entry, cell) };
      if (!outcomeIn(cell)?.value) return { reason: whyNoValue(entry, cell) };
      return {
        reason: ending.stopped === 'failed' ? ending.reason : `This is not exported: ${ending.reason}.`,
      };
    },
  );
}
