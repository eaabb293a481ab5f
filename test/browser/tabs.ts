import { deflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startPlayground } from '../../scripts/browser/drive.mjs';

/** A fragment, made from the description of the format and not by the page. */
export const fragmentOf = (text, cursor = 0) => `v1.${cursor}.${deflateSync(text).toString('base64url')}`;

/**
 * One site for a test file. Gives the function that opens it in a new browser profile. A test fails if its
 * page has an error or asks another host.
 */
export function sharedPlayground() {
  let site;
  beforeAll(async () => void (site = await startPlayground()));
  afterAll(() => site?.stop());
  return async (fragment = '', options = {}) => {
    const context = await site.newContext(options);
    const tab = await site.openIn(context, fragment);
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail')
        await tab.page.screenshot({ path: `test-results/${task.name.replace(/\W+/g, '-')}.png` });
      await context.close();
      expect(tab.faults).toEqual([]);
    });
    return Object.assign(tab, { another: (other = '') => site.openIn(context, other) });
  };
}
