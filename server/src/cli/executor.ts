import { getHeapStatistics } from 'node:v8';
import type { Span } from '../language/problem.js';
import { type Placed, REFUSED_FILE, isTooLong } from '../language/program.js';
import { isHeavy, parseStatement } from '../language/syntax/parse.js';
import { splitStatements } from '../language/syntax/split.js';
import { parseBy } from '../engine/parse-by.js';
import { withinSlice } from '../hosts/node/slice.js';
import { WorkerProcess } from '../hosts/node/worker.js';
import { type Ending, type Job, type TaskName, runJob } from '../engine/tasks/index.js';
import { clearProgress, harmless, showProgress } from './terminal.js';

const PROGRESS_MILLISECONDS = 500;
const SLOW_MILLISECONDS = 300;

/** Long enough to spare most jobs a second start, and too short to fill the free memory at 4 MB a millisecond. */
const safeMilliseconds = (): number =>
  Math.max(1, Math.min(700, getHeapStatistics().total_available_size / 2 ** 22));

/** A file past the limit is not even split. */
export const statementSpans = (text: string): Span[] => (isTooLong(text) ? [] : splitStatements(text));

/** Only while a worker runs is there a progress line to clear; otherwise the default handling of Ctrl-C does. */
function interrupt(): void {
  clearProgress();
  process.exit(130);
}

/**
 * Runs the command's jobs in this process, and the slow ones in a worker. This process
 * then stays free to show progress, to keep the timeout, and to outlive a job that runs out of memory.
 */
export class Executor {
  private worker?: WorkerProcess;
  private lastWasSlow = false;

  constructor(private readonly directory: string) {
    process.once('exit', () => this.close());
  }

  async *parse(text: string, spans = statementSpans(text)): AsyncGenerator<Placed> {
    if (isTooLong(text)) yield REFUSED_FILE;
    for (const { start, end } of spans) {
      const own = text.slice(start, end);
      yield {
        start,
        statement: isHeavy(own) ? await parseBy((job) => this.runInWorker(job), own) : parseStatement(own),
      };
    }
  }

  /** The ending, if the job is quick. After a slow job the next is taken to be slow too. */
  tryHere<T extends TaskName>(job: Job<T>, seconds = Infinity): Ending<T> | undefined {
    const milliseconds = Math.ceil(Math.min(safeMilliseconds(), seconds * 1000));
    return this.lastWasSlow ? undefined : withinSlice(milliseconds, () => runJob(job))?.finished;
  }

  /** `activity` is shown on a terminal while the job runs. */
  async runInWorker<T extends TaskName>(
    job: Job<T>,
    seconds?: number,
    activity?: string,
  ): Promise<Ending<T>> {
    process.on('SIGINT', interrupt);
    if (!this.worker?.alive) this.worker = new WorkerProcess(this.directory);
    const began = Date.now();
    const tick = (): void =>
      showProgress(`${Math.floor((Date.now() - began) / 1000)} s  ${harmless(activity ?? '')}`);
    const timer = activity && process.stderr.isTTY ? setInterval(tick, PROGRESS_MILLISECONDS) : undefined;
    const ending = await this.worker.run(job, { seconds });
    this.lastWasSlow = Date.now() - began > SLOW_MILLISECONDS;
    process.off('SIGINT', interrupt);
    clearInterval(timer);
    clearProgress();
    return ending;
  }

  close(): void {
    this.worker?.stop();
  }
}
