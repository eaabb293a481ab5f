// Where a job runs. Each gets a short slice on the server's thread; one that needs more goes to a worker.
import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { Statement } from '../language/syntax/tree.js';
import type { Settings } from '../lsp/settings.js';
import { type Ending, type Job, type TaskName, type TaskParams, runJob } from './tasks/index.js';
import { type Cell, subjectOf } from './cell.js';
import { parseBy } from './parse-by.js';
import { Pool } from './pool.js';
import { withinSlice } from '../hosts/node/slice.js';
import { CANCELLED } from '../hosts/node/worker.js';

export const SLICE_MILLISECONDS = 40;

/** The wait before a worker is started, since the next keystroke usually cancels it. */
const TYPING_PAUSE_MILLISECONDS = 100;

export class Runner {
  // Apart, so that neither a hover nor a budgeted statement queues behind a run without an end.
  private readonly budgeted: Pool;
  private readonly unbounded: Pool;
  private readonly queries: Pool;

  constructor(
    directory: string,
    private readonly settings: () => Settings,
  ) {
    const pool = (size: number): Pool => new Pool(directory, size, () => settings().memoryLimit);
    const size = Math.min(4, Math.max(2, availableParallelism() - 1));
    [this.budgeted, this.unbounded, this.queries] = [pool(size), pool(4), pool(2)];
  }

  private get budget(): number | undefined {
    return this.settings().timeBudget || undefined;
  }

  async evaluateElsewhere(cell: Cell, signal: AbortSignal): Promise<Ending<'evaluate'>> {
    const job: Job<'evaluate'> = { task: 'evaluate', subject: subjectOf(cell), params: {} };
    if (cell.inFull) return this.unbounded.run(job, { signal });
    await setTimeout(TYPING_PAUSE_MILLISECONDS);
    return signal.aborted ? CANCELLED : this.budgeted.run(job, { seconds: this.budget, signal });
  }

  parseElsewhere(text: string, signal: AbortSignal): Promise<Statement> {
    return parseBy((job) => this.queries.run(job, { signal }), text);
  }

  quickly<T extends TaskName>(cell: Cell, task: T, params: TaskParams<T>): Ending<T> | undefined {
    return withinSlice(SLICE_MILLISECONDS, () => runJob({ task, subject: subjectOf(cell), params }))
      ?.finished;
  }

  /** A job that belongs to no statement of a file. The user waits for it, so it has no time budget. */
  async run<T extends TaskName>(job: Job<T>, signal: AbortSignal): Promise<Ending<T>> {
    return withinSlice(SLICE_MILLISECONDS, () => runJob(job))?.finished ?? this.queries.run(job, { signal });
  }

  /** A question about a statement. One that is too slow itself is not started again for the answer. */
  async ask<T extends TaskName>(
    cell: Cell,
    task: T,
    params: TaskParams<T>,
    signal: AbortSignal,
    seconds = this.budget,
  ): Promise<Ending<T>> {
    const quick = this.quickly(cell, task, params);
    if (quick) return quick;
    if (cell.state.is !== 'done') return { stopped: 'time', reason: 'its statement is not evaluated' };
    return this.queries.run({ task, subject: subjectOf(cell), params }, { seconds, signal });
  }
}
