import type { Ending, Job, TaskName } from './tasks/index.js';
import { type Bounds, CANCELLED, WorkerProcess } from '../hosts/node/worker.js';

const IDLE_MILLISECONDS = 3000;

/** At most `size` workers at once. They start on demand, and end soon after their last job. */
export class Pool {
  private running = 0;
  private readonly queue: (() => void)[] = [];
  private idle?: { worker: WorkerProcess; megabytes: number; timer: NodeJS.Timeout };

  constructor(
    private readonly directory: string,
    private readonly size: number,
    private readonly megabytes: () => number,
  ) {}

  async run<T extends TaskName>(job: Job<T>, bounds: Bounds): Promise<Ending<T>> {
    if (this.running < this.size) this.running++;
    else if (!(await this.turn(bounds.signal))) return CANCELLED;
    try {
      const megabytes = this.megabytes();
      const worker = this.reuse(megabytes) ?? new WorkerProcess(this.directory, megabytes);
      const ending = await worker.run(job, bounds);
      if (!worker.alive || this.idle) worker.stop();
      else this.idle = { worker, megabytes, timer: setTimeout(() => this.reuse(0), IDLE_MILLISECONDS) };
      return ending;
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Takes the idle worker if it has this much memory, and ends it otherwise. */
  private reuse(megabytes: number): WorkerProcess | undefined {
    const { idle } = this;
    this.idle = undefined;
    clearTimeout(idle?.timer);
    if (idle?.worker.alive && idle.megabytes === megabytes) return idle.worker;
    idle?.worker.stop();
    return undefined;
  }

  /** Waits for a place; false when the job is cancelled first. */
  private turn(signal?: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      if (signal?.aborted) return resolve(false);
      const leave = (): void => {
        this.queue.splice(this.queue.indexOf(enter), 1);
        resolve(false);
      };
      const enter = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve(true);
      };
      signal?.addEventListener('abort', leave, { once: true });
      this.queue.push(enter);
    });
  }
}
