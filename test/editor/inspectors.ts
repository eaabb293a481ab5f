import { expect } from 'vitest';
import { sharedWorkbench } from './windows.js';

/** One editor for a test file. Gives the function that opens a file with the inspector on the text `at`. */
export function sharedInspector(options) {
  const open = sharedWorkbench(options);
  return async (source, at, command = 'Crys: Show the inspector') => {
    const window = await open(source, { width: 1500, height: 950 });
    const [requests, violations] = [[], []];
    window.page.on('request', (request) => requests.push(request.url()));
    window.page.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()),
    );
    await window.ready();
    await window.clickOn(at);
    await window.palette(command);
    const panel = window.inspector;
    // On a busy machine the page takes longer to load than an expectation waits.
    await panel
      .locator('#content > *, #notice:not([hidden])')
      .first()
      .waitFor({ state: 'attached', timeout: 90_000 });
    const shows = (selector) => expect.poll(() => panel.locator(selector).first().textContent());
    const showsAll = (selector) => expect.poll(() => panel.locator(selector).allTextContents());
    return { window, page: window.page, panel, shows, showsAll, requests, violations };
  };
}
