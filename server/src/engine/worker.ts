// The engine's end of a worker. Terminating it is the one interruption that every host has.
import type { Host, WorkerPort } from './host.js';
import { type FromWorker, unwrapEnding, wrapJob } from './messages.js';
import type { Ending, Job, Stop, TaskName } from './tasks/index.js';

export interface Bounds {
  /** Counted from when the worker has started. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
  /** Hears how many cases an assertion has gone through. */
  readonly onCases?: (cases: number) => void;
}

export const CANCELLED: Stop = { stopped: 'cancelled', reason: 'it was cancelled' };

const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `stop` when the time is up, unless the function that this gives is called first. */
export function timeLimit(seconds: number | undefined, stop: (ending: Stop) => void): () => void {
  if (seconds === undefined || seconds * 1000 > LONGEST_TIMER) return () => undefined;
  const timer = setTimeout(stop, seconds * 1000, {
    stopped: 'time',
    reason: `it needs more than ${seconds} s`,
  });
  return () => clearTimeout(timer);
}

/** Runs one job at a time. It is dead after any job that did not end by itself. */
export class Worker {
  /** Why it is dead. */
  fate?: Stop;
  /** Settles when it has started, or has died before that. */
  readonly ready: Promise<void>;
  private readonly port: WorkerPort;
  private started?: () => void;
  private job?: { finish(ending: Ending<TaskName>): void; onCases?: Bounds['onCases'] };

  constructor(
    host: Host,
    readonly megabytes?: number,
  ) {
    this.ready = new Promise((resolve) => (this.started = resolve));
    this.port = host.startWorker(
      {
        message: (message) => this.receive(message),
        died: (reason, outOfMemory) => this.stop({ stopped: 'failed', reason, outOfMemory }),
      },
      megabytes,
    );
  }

  private receive(message: FromWorker): void {
    if (message === 'ready') this.started?.();
    else if ('cases' in message) this.job?.onCases?.(message.cases);
    else this.job?.finish(unwrapEnding(message));
  }

  run<T extends TaskName>(job: Job<T>, { seconds, signal, onCases }: Bounds = {}): Promise<Ending<T>> {
    if (this.fate) return Promise.resolve(this.fate);
    if (signal?.aborted) return Promise.resolve(CANCELLED);
    return new Promise((resolve) => {
      let inTime: (() => void) | undefined;
      const cancel = (): void => this.stop();
      const finish = (ending: Ending<TaskName>): void => {
        inTime?.();
        signal?.removeEventListener('abort', cancel);
        this.job = undefined;
        resolve(ending as Ending<T>);
      };
      this.job = { finish, onCases };
      signal?.addEventListener('abort', cancel);
      this.ready
        .then(() => {
          if (this.fate) return;
          this.port.post(wrapJob(job));
          inTime = timeLimit(seconds, (late) => this.stop(late));
        })
        .catch(() =>
          this.stop({ stopped: 'failed', reason: 'The values in this statement are nested too deeply.' }),
        );
    });
  }

  stop(ending = CANCELLED): void {
    if (this.fate) return;
    this.fate = ending;
    this.port.terminate();
    this.started?.();
    this.job?.finish(ending);
  }
}
