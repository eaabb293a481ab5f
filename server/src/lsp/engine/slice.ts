import { Script, createContext } from 'node:vm';

const context = createContext({}) as { work?: () => unknown };
const script = new Script('work()');

/**
 * Runs `work` on this thread, and cuts it off after some milliseconds. The cut runs no `finally`, so the
 * work may change shared state only by single assignments.
 */
export function withinSlice<T>(milliseconds: number, work: () => T): { finished: T } | undefined {
  context.work = work;
  try {
    return { finished: script.runInContext(context, { timeout: milliseconds }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
