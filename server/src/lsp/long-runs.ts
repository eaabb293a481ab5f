// What the user sees of slow statements: progress with Cancel, and the lens that runs one in full.
import { setTimeout } from 'node:timers/promises';
import type { CodeLens } from 'vscode-languageserver';
import { clipped } from '../language/notation.js';
import type { Context } from './context.js';
import { stoppedCells } from './diagnostics.js';
import { type Cell, withUnfinishedInputs } from '../engine/cell.js';
import { CANCEL_COMMAND, RUN_COMMAND } from './protocol.js';

/** A run that ends sooner shows no progress. */
const QUIET_MILLISECONDS = 400;
const POLL_MILLISECONDS = 50;

export async function showProgress(
  { connection }: Context,
  cell: Cell,
  abort: AbortController,
  ended: Promise<unknown>,
): Promise<void> {
  if (await Promise.race([ended.then(() => true), setTimeout(QUIET_MILLISECONDS, false)])) return;
  const progress = await connection.window.createWorkDoneProgress();
  progress.token.onCancellationRequested(() => abort.abort());
  progress.begin(
    'Crys',
    undefined,
    `evaluating ${clipped(cell.statement.text.replace(/\s+/g, ' '), 60)}`,
    true,
  );
  await ended;
  progress.done();
}

export function longRuns({ connection, files }: Context): void {
  connection.onCodeLens(async ({ textDocument: { uri } }) => {
    const snapshot = await files.get(uri)?.evaluated();
    if (!snapshot) return [];
    const stopped = stoppedCells(snapshot);
    return snapshot.entries.flatMap((entry): CodeLens[] => {
      const cell = snapshot.cellOf(entry);
      if (!stopped.has(cell) && cell.state.is !== 'running') return [];
      const range = snapshot.range(entry, { start: 0, end: 0 });
      const [title, command] = stopped.has(cell)
        ? ['Not evaluated. Run in full', RUN_COMMAND]
        : ['Evaluating… Cancel', CANCEL_COMMAND];
      return [{ range, command: { title, command, arguments: [uri, range.start.line] } }];
    });
  });

  // A run is answered when it has ended, so that a client can show its own progress meanwhile.
  connection.onExecuteCommand(async ({ command, arguments: args = [] }) => {
    const [uri, line] = args as unknown[];
    const file = files.get(String(uri));
    const snapshot = await file?.parsed();
    const found = typeof line === 'number' ? snapshot?.at({ line, character: 0 }) : undefined;
    if (!file || !snapshot || !found) return;
    const cell = snapshot.cellOf(found.entry);
    if (command === CANCEL_COMMAND) return file.cancel(cell);
    file.runInFull(cell);
    do {
      await setTimeout(POLL_MILLISECONDS);
      await file.evaluated();
    } while ([...withUnfinishedInputs(cell)].some(({ state }) => state.is === 'running'));
  });
}
