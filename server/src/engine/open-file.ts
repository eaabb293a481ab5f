// Keeps one open file evaluated as it changes.
import { setImmediate } from 'node:timers/promises';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { problem } from '../language/problem.js';
import { outcomeOf } from '../render/outcome.js';
import {
  type Cell,
  type CellState,
  SKIPPED,
  WAITING,
  outcomeIn,
  subjectOf,
  withUnfinishedInputs,
} from './cell.js';
import { Reader } from './reader.js';
import { type Runner, SLICE_MILLISECONDS } from './runner.js';
import { withinSlice } from '../hosts/node/slice.js';
import type { Snapshot } from './snapshot.js';

export interface FileListener {
  /** The cells have new states. */
  changed(snapshot: Snapshot): void;
  /** A cell has gone to a worker; `ended` settles when it is back. */
  started(cell: Cell, abort: AbortController, ended: Promise<unknown>): void;
}

/** No new statement is begun this long into a slice, so the one that is cut off has had most of it. */
const BATCH_MILLISECONDS = 8;
const REPORT_MILLISECONDS = 500;

export class OpenFile {
  private readonly reader: Reader;
  private reading = new AbortController();
  private latest?: Promise<Snapshot | undefined>;
  private snapshot?: Snapshot;
  /** The pass over the cells that is under way, and the index of the statement it has reached. */
  private pass?: { next: number };

  constructor(
    private readonly runner: Runner,
    private readonly listener: FileListener,
  ) {
    this.reader = new Reader((text, signal) => runner.parseElsewhere(text, signal));
  }

  update(changing: TextDocument): void {
    this.reading.abort();
    const { signal } = (this.reading = new AbortController());
    const document = TextDocument.create(
      changing.uri,
      changing.languageId,
      changing.version,
      changing.getText(),
    );
    this.pass = undefined;
    // Edits that are already on their way overtake this one before any work is done.
    this.latest = setImmediate().then(async () => {
      const read = signal.aborted ? undefined : await this.reader.read(document, signal);
      if (!read) return undefined;
      read.dropped.forEach(stopRunning);
      this.snapshot = read.snapshot;
      this.evaluate();
      return read.snapshot;
    });
  }

  close(): void {
    this.reading.abort();
    const { snapshot } = this;
    this.pass = this.latest = this.snapshot = undefined;
    for (const entry of snapshot?.entries ?? []) stopRunning(snapshot?.cellOf(entry));
  }

  /** The latest version, once it is parsed. */
  async parsed(): Promise<Snapshot | undefined> {
    for (;;) {
      const { latest } = this;
      const snapshot = await latest;
      if (latest === this.latest) return snapshot;
    }
  }

  /** The latest version, once every statement up to a line has had its slice. */
  async evaluated(line = Infinity): Promise<Snapshot | undefined> {
    for (;;) {
      const snapshot = await this.parsed();
      const next = this.pass && snapshot?.entries.at(this.pass.next);
      if (!next || !snapshot || snapshot.position(next, 0).line > line) return snapshot;
      await setImmediate();
    }
  }

  /** Lifts the time budget from a statement and from those it waits for. */
  runInFull(cell: Cell): void {
    for (const needed of withUnfinishedInputs(cell)) {
      if (needed.state.is === 'done' || (needed.inFull && needed.state.is === 'running')) continue;
      needed.inFull = true;
      restart(needed);
    }
    this.evaluate();
  }

  cancel(cell: Cell): void {
    withUnfinishedInputs(cell).forEach(stopRunning);
  }

  /** After a change of the budget. */
  retryStopped(): void {
    const cells = this.snapshot?.entries.map((entry) => this.snapshot?.cellOf(entry)) ?? [];
    for (const cell of cells) if (cell && cell.state.is !== 'done' && !cell.inFull) restart(cell);
    this.evaluate();
  }

  private evaluate(): void {
    const { snapshot } = this;
    if (snapshot) void this.runPass(snapshot, (this.pass = { next: 0 }));
  }

  private async runPass(snapshot: Snapshot, pass: { next: number }): Promise<void> {
    const { entries } = snapshot;
    const current = (): Cell | undefined => entries[pass.next] && snapshot.cellOf(entries[pass.next]);
    let report = Date.now() + REPORT_MILLISECONDS;
    while (this.pass === pass) {
      const inTime = withinSlice(SLICE_MILLISECONDS, () => {
        const began = Date.now();
        for (let cell; (cell = current()) && Date.now() - began < BATCH_MILLISECONDS; pass.next++) {
          if (cell.state.is === 'waiting') cell.state = attempt(cell);
        }
      });
      const cell = current();
      if (!cell) this.pass = undefined;
      else if (!inTime && cell.state.is === 'waiting' && isReady(cell)) this.sendAway(cell);
      if (!cell || Date.now() > report) {
        this.listener.changed(snapshot);
        report = Date.now() + REPORT_MILLISECONDS + entries.length / 50;
      }
      await setImmediate();
    }
  }

  private sendAway(cell: Cell): void {
    const abort = new AbortController();
    const running: CellState = (cell.state = { is: 'running', abort });
    const ended = this.runner.evaluateElsewhere(cell, abort.signal).then((ending) => {
      if (cell.state !== running) return;
      if ('result' in ending) cell.state = { is: 'done', outcome: ending.result };
      else if (ending.stopped !== 'failed') cell.state = { is: 'stopped', reason: ending.reason };
      else {
        const whole = cell.statement.expr ?? { start: 0, end: 0 };
        cell.state = {
          is: 'done',
          outcome: { problems: [problem(whole, 'evaluation-failed', ending.reason)] },
        };
      }
      cell.inFull = false;
      this.evaluate();
    });
    this.listener.started(cell, abort, ended);
  }
}

const isReady = (cell: Cell): boolean => [...cell.inputs.values()].every((input) => outcomeIn(input)?.value);

function attempt(cell: Cell): CellState {
  if (isReady(cell)) return { is: 'done', outcome: outcomeOf(subjectOf(cell), {}) };
  const inputFailed = [...cell.inputs.values()].some((input) => outcomeIn(input) && !outcomeIn(input)?.value);
  return inputFailed ? SKIPPED : WAITING;
}

function stopRunning(cell?: Cell): void {
  if (cell?.state.is === 'running') cell.state.abort.abort();
}

function restart(cell: Cell): void {
  stopRunning(cell);
  cell.state = WAITING;
}
