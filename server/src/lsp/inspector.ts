// The server's half of the inspector panel.
import type { CancellationToken } from 'vscode-languageserver';
import { clipped } from '../language/notation.js';
import { isError } from '../language/problem.js';
import type { Entry } from '../language/program.js';
import { type Context, signalOf } from './context.js';
import { endOfTrailer } from './edits.js';
import { type Cell, outcomeIn } from '../engine/cell.js';
import { INSPECT_REQUEST, type InspectParams, type InspectResult } from './protocol.js';

export function whyNoValue(entry: Entry, cell: Cell): string {
  const fault = [...entry.problems, ...(outcomeIn(cell)?.problems ?? [])].find(isError);
  if (fault) return fault.message;
  const [missing] = [...cell.inputs].find(([, input]) => !outcomeIn(input)?.value) ?? [];
  if (missing) return `This needs ${clipped(missing)}, which has no value yet.`;
  if (cell.state.is === 'running') return 'This is still being evaluated.';
  return cell.state.is === 'stopped'
    ? `This is not evaluated: ${cell.state.reason}.`
    : 'There is no value to show here.';
}

export function inspector({ connection, files, runner }: Context): void {
  connection.onRequest(
    INSPECT_REQUEST,
    async (
      { uri, position, view, index }: InspectParams,
      token: CancellationToken,
    ): Promise<InspectResult> => {
      const snapshot = await files.get(uri)?.evaluated(position.line);
      const found = snapshot?.at(position);
      if (!snapshot || !found || found.entry.statement.kind === 'type') return null;
      const { entry, offset } = found;
      const cell = snapshot.cellOf(entry);
      const request = { offset, view, index: Math.max(0, Math.floor(index) || 0) };
      const full = await runner.ask(cell, 'inspect', request, signalOf(token));
      const tooSlow = 'stopped' in full && full.stopped === 'time';
      const ending =
        (tooSlow && (await runner.quickly(cell, 'inspect', { ...request, brief: true }))) || full;
      if ('result' in ending && ending.result) {
        const { offset: start, type, ...inspection } = ending.result;
        const lineEnd =
          type === entry.type ? snapshot.document.positionAt(endOfTrailer(snapshot, entry)) : undefined;
        return { ...inspection, start: snapshot.position(entry, start), lineEnd };
      }
      if ('result' in ending || !outcomeIn(cell)?.value) return { reason: whyNoValue(entry, cell) };
      return { reason: ending.stopped === 'failed' ? ending.reason : `This is not shown: ${ending.reason}.` };
    },
  );
}
