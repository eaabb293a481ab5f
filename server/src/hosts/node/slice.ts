import { Script, createContext } from 'node:vm';

const context = createContext({}) as { work?: () => unknown };
const script = new Script('work()');

/** On a busy machine a slice can pass without the work having had a turn. */
const MOST_TRIES = 3;

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs `work` on this thread, and cuts it off after some milliseconds. The cut runs no `finally` and the
 * work may be started again, so it may change shared state only by single assignments.
 */
export function withinSlice<T>(milliseconds: number, work: () => T): { finished: T } | undefined {
  let ending: { finished: T } | undefined;
  context.work = () => (ending = { finished: work() });
  const enough = cpuMilliseconds() + milliseconds / 2;
  try {
    for (
      let tries = 0;
      !ending && tries < MOST_TRIES && (tries === 0 || cpuMilliseconds() < enough);
      tries++
    ) {
      runUntilCut(milliseconds);
    }
    return ending;
  } finally {
    context.work = undefined;
  }
}

function runUntilCut(timeout: number): void {
  try {
    script.runInContext(context, { timeout });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  }
}
