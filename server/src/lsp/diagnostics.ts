import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { clipped } from '../language/notation.js';
import { type Problem, problem } from '../language/problem.js';
import { type Entry, withoutCascade } from '../language/program.js';
import type { Context } from './context.js';
import { type Cell, outcomeIn } from '../engine/cell.js';
import type { Snapshot } from '../engine/snapshot.js';
import { STATUS_NOTIFICATION, type Status } from './protocol.js';

/** Editors show no more than this, and slow down on more. */
const MOST_DIAGNOSTICS = 2000;

/** Why each cell that is neither finished nor on its way is not evaluated. */
export function stoppedCells(snapshot: Snapshot): Map<Cell, string> {
  const stopped = new Map<Cell, string>();
  for (const entry of snapshot.entries) {
    const cell = snapshot.cellOf(entry);
    if (cell.state.is === 'stopped') stopped.set(cell, cell.state.reason);
    if (cell.state.is !== 'waiting') continue;
    const [name] = [...cell.inputs].find(([, input]) => stopped.has(input)) ?? [];
    if (name) stopped.set(cell, `it needs ${clipped(name)}, which is not evaluated`);
  }
  return stopped;
}

export function* problemsIn(
  snapshot: Snapshot,
  stopped = stoppedCells(snapshot),
): Generator<[Entry, Problem]> {
  const isReported = withoutCascade();
  for (const entry of snapshot.entries) {
    const cell = snapshot.cellOf(entry);
    for (const found of entry.problems) yield [entry, found];
    for (const found of outcomeIn(cell)?.problems ?? []) if (isReported(entry, found)) yield [entry, found];
    const reason = stopped.get(cell);
    if (reason && entry.statement.expr) {
      yield [
        entry,
        {
          ...problem(entry.statement.expr, 'not-evaluated', `This is not evaluated: ${reason}.`),
          severity: 'information',
        },
      ];
    }
  }
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export const toDiagnostic = (snapshot: Snapshot, entry: Entry, found: Problem): Diagnostic => ({
  range: snapshot.range(entry, found),
  severity: SEVERITIES[found.severity ?? 'error'],
  code: found.code,
  source: 'crys',
  message: found.message,
});

export function publishDiagnostics({ connection }: Context, snapshot: Snapshot): void {
  const diagnostics: Diagnostic[] = [];
  const stopped = stoppedCells(snapshot);
  for (const [entry, found] of problemsIn(snapshot, stopped)) {
    if (diagnostics.push(toDiagnostic(snapshot, entry, found)) === MOST_DIAGNOSTICS) break;
  }
  const { uri, version } = snapshot.document;
  const settled = snapshot.entries.every(
    (entry) => outcomeIn(snapshot.cellOf(entry)) || stopped.has(snapshot.cellOf(entry)),
  );
  void connection.sendDiagnostics({ uri, version, diagnostics });
  void connection.sendNotification(STATUS_NOTIFICATION, { uri, version, settled } satisfies Status);
}
