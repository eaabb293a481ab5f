// Drives the playground in Chromium as a user would. The tests, the benchmark and the screenshot share it.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { onPath } from '../lib/programs.mjs';
import { servePlayground } from './serve.mjs';

class Tab {
  /** Errors of the page, and requests that failed or went elsewhere. */
  faults = [];

  constructor(page, address) {
    Object.assign(this, { page, address });
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(address) && !/^(blob|data):/.test(url)) this.faults.push(url);
    });
  }

  get inspector() {
    return this.page.frameLocator('#inspector iframe');
  }

  get dialog() {
    return this.page.locator('dialog');
  }

  press(label) {
    return this.page.getByRole('button', { name: label, exact: true }).last().click();
  }

  /** Waits until the status bar has that to say of the file. */
  async says(text = /^(No problems|\d[^…]*)$/) {
    await this.page.locator('#problems', { hasText: text }).waitFor({ timeout: 90_000 });
  }

  line(text) {
    return this.page.locator('.view-line', { hasText: text }).first();
  }

  /** Key by key, in the place of the whole text. */
  async retype(text, delay = 0) {
    await this.page
      .locator('.view-lines')
      .first()
      .click({ position: { x: 1, y: 1 } });
    await this.page.keyboard.press('Control+A');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.type(text, { delay });
  }

  /** Types into an open list, and takes its first choice. */
  async pick(title, typed) {
    await this.dialog.getByRole('heading', { name: title }).waitFor();
    await this.page.keyboard.type(typed);
    await this.page.keyboard.press('Enter');
  }

  async command(typed) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').waitFor();
    await this.page.keyboard.type(typed);
    await this.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: typed }).waitFor();
    await this.page.keyboard.press('Enter');
  }

  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
  }

  /** The whole text, from the copy that the page keeps for a reload. */
  text() {
    return this.page.evaluate(() => {
      const { id, text } = JSON.parse(sessionStorage['crys.tab.sheet']);
      return text ?? JSON.parse(localStorage[`crys.file.${id}`]).text;
    });
  }
}

/** Serves the built site under a path of its own, to a browser that can reach no other host. */
export async function startPlayground({ onFile } = {}) {
  const executablePath =
    process.env.CRYS_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  if (!executablePath) throw new Error('No Chromium was found. Install it, or name it in CRYS_CHROMIUM.');
  const { address, stop } = await servePlayground({ base: '/~author/crys/', onFile });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });

  /** A tab of a `context` shares its storage. */
  async function openIn(context, fragment = '') {
    const tab = new Tab(await context.newPage(), address);
    await tab.page.goto(address + (fragment && `#${fragment}`));
    return tab;
  }

  return {
    address,
    openIn,
    /** A browser that has never seen the site. `options` are Playwright's. */
    newContext: (options) =>
      browser.newContext({
        viewport: { width: 1280, height: 720 },
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      }),
    async stop() {
      await browser.close();
      stop();
    },
  };
}
