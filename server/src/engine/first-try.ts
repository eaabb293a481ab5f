// Most jobs take a millisecond. Each gets a short first try, which is cut off if it turns out slow.
import type { Host } from './host.js';
import { Pool, type Workers } from './pool.js';
import { type Ending, type Job, type TaskName, needsWorker, runJob } from './tasks/index.js';
import type { Worker } from './worker.js';

/** Jobs in a row. `finish` is for the job that `current` gave last. */
export interface Batch<T extends TaskName> {
  current(): Job<T> | undefined;
  finish(ending: Ending<T>): void;
}

/** Goes through a batch, and gives false when its current job was cut off. */
export type FirstTry = <T extends TaskName>(batch: Batch<T>, milliseconds: number) => Promise<boolean>;

const onThisThread =
  (withinSlice: NonNullable<Host['withinSlice']>): FirstTry =>
  (batch, milliseconds) => {
    const slice = withinSlice(milliseconds, () => {
      for (let job; (job = batch.current());) {
        const ending = runJob(job);
        if (needsWorker(ending)) return false;
        batch.finish(ending);
      }
      return true;
    });
    return Promise.resolve(slice?.finished ?? false);
  };

/** A cut costs a new worker here, so it is worth waiting longer. */
const PATIENCE = 10;

function inStandingWorker(workers: Workers): FirstTry {
  let standing: Worker | undefined;
  const take = (): Worker => {
    if (standing && !standing.fate) return standing;
    if (standing) workers.release(standing);
    return (standing = workers.take());
  };
  // Taking at each release starts the successor of a dead one before it is needed.
  const pool = new Pool({ take, release: take }, () => 1);
  // A batch is asked for its jobs only when its turn has come, since by then they may be unwanted.
  return async (batch, milliseconds) =>
    true ===
    (await pool.lend(async (worker) => {
      for (let job; (job = batch.current());) {
        const ending = await worker().run(job, { seconds: (PATIENCE * milliseconds) / 1000 });
        if (!('result' in ending)) return false;
        batch.finish(ending);
      }
      return true;
    }));
}

export const firstTryOn = (host: Host, workers: Workers): FirstTry =>
  host.withinSlice ? onThisThread(host.withinSlice) : inStandingWorker(workers);
