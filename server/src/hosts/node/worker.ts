// A worker is a process, not a thread: a thread that runs out of memory can take the server with it.
import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import type { Ending, Job, TaskName } from '../../engine/tasks/index.js';
import { type EndingMessage, unwrapEnding, wrapJob } from '../../engine/messages.js';

export interface Bounds {
  /** Counted from when the worker has started. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

export const CANCELLED = { stopped: 'cancelled', reason: 'it was cancelled' } as const;

/** In kilobytes. The parser needs over three times the default for the deepest nesting allowed. */
const STACK_SIZE = '--stack-size=4000';
const LONGEST_TIMER = 2 ** 31 - 1;

/** Runs one job at a time. It is dead after any job that did not end by itself. */
export class WorkerProcess {
  alive = true;
  private readonly child: ChildProcess;
  private readonly ready: Promise<unknown>;
  private finish?: (ending: Ending<TaskName>) => void;

  /** `directory` holds the bundles. Without `megabytes` the worker inherits this process's limit. */
  constructor(directory: string, megabytes?: number) {
    const execArgv = megabytes
      ? [`--max-old-space-size=${megabytes}`]
      : process.execArgv.filter((flag) => flag.startsWith('--max'));
    this.child = fork(join(directory, 'worker.js'), [String(process.pid)], {
      execArgv: [...execArgv, STACK_SIZE],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let outOfMemory = false;
    this.child.stderr?.on(
      'data',
      (data) => (outOfMemory ||= /out of memory|allocation failed/i.test(String(data))),
    );
    const died = (): void => {
      const reason = outOfMemory
        ? `The evaluation ran out of memory${megabytes ? ` (${megabytes} MB)` : ''}.`
        : 'The process that evaluated this statement stopped unexpectedly.';
      this.stop({ stopped: 'failed', reason });
    };
    this.child.on('close', died).on('error', died);
    this.ready = new Promise((resolve) => this.child.once('message', resolve));
    this.child.on('message', (message: EndingMessage | 'ready') => {
      if (message !== 'ready') this.finish?.(unwrapEnding(message));
    });
  }

  run<T extends TaskName>(job: Job<T>, { seconds, signal }: Bounds = {}): Promise<Ending<T>> {
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const cancel = (): void => this.stop();
      this.finish = (ending) => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
        this.finish = undefined;
        resolve(ending as Ending<T>);
      };
      if (signal?.aborted) return cancel();
      signal?.addEventListener('abort', cancel);
      this.ready
        .then(() => {
          if (!this.alive) return;
          this.child.send(wrapJob(job));
          if (seconds === undefined) return;
          const late = { stopped: 'time', reason: `it needs more than ${seconds} s` } as const;
          timer = setTimeout(() => this.stop(late), Math.min(seconds * 1000, LONGEST_TIMER));
        })
        .catch(() =>
          this.stop({ stopped: 'failed', reason: 'The values in this statement are nested too deeply.' }),
        );
    });
  }

  stop(ending: Ending<TaskName> = CANCELLED): void {
    this.alive = false;
    this.child.kill('SIGKILL');
    this.finish?.(ending);
  }
}
