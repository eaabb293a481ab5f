import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startWorkbench } from '../../scripts/lib/workbench.mjs';

/** One editor for a test file. Gives the function that opens a window of it for the running test. */
export function sharedWorkbench(options) {
  let workbench;
  beforeAll(async () => void (workbench = await startWorkbench(options)));
  afterAll(() => workbench?.stop());
  return async (files, windowOptions) => {
    const window = await workbench.open(
      typeof files === 'string' ? { 'a.crys': files } : files,
      windowOptions,
    );
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail')
        await window.page.screenshot({ path: `test-results/${task.name.replace(/\W+/g, '-')}.png` });
      await window.close();
    });
    return window;
  };
}
