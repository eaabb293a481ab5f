// Drives VS Code in Chromium as a user would. The editor tests and the screenshots share it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { remoteUri, startCodeServer, workbenchAddress, writeSettings } from './code-server.mjs';
import { onPath } from './programs.mjs';

const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.activityBar.location': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'window.commandCenter': false,
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.fontFamily': "'DejaVu Sans Mono', monospace",
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

/** With CRYS_EXTENSION_HOST=web, the extension runs as in VS Code for the Web. */
const IS_WEB = process.env.CRYS_EXTENSION_HOST === 'web';
const HOST = IS_WEB ? { 'remote.extensionKind': { 'crys.crys': ['web'] } } : {};

export const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  contrast: 'Default High Contrast',
};

/** One browser window with one folder. */
class Window {
  constructor(page, folder) {
    Object.assign(this, { page, folder });
  }

  line(text) {
    return this.page.locator('.editor-instance .view-line', { hasText: text }).first();
  }

  /** The visible lines of the file, without their inlay hints. */
  lines() {
    return this.page.evaluate(() =>
      [...document.querySelectorAll('.editor-instance .view-line')]
        .sort((x, y) => x.offsetTop - y.offsetTop)
        .map((line) =>
          [...line.querySelectorAll('span > span:not([class*="dyn-rule"])')]
            .map((span) => span.textContent)
            .join('')
            .replaceAll('\u00A0', ' '),
        ),
    );
  }

  async palette(text) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${text}`);
    await this.page.locator('.quick-input-list .monaco-list-row.focused .highlight').first().waitFor();
    await this.page.keyboard.press('Enter');
  }

  /** Types into the palette, and gives the label of the command that Enter would run. */
  async paletteChoice(text) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${text}`);
    const row = this.page.locator('.quick-input-list .monaco-list-row.focused').filter({ visible: true });
    await row.locator('.highlight').first().waitFor();
    return row.locator('.label-name').first().textContent();
  }

  /** The text of the file, as saved. */
  async save(name) {
    await this.page.keyboard.press('Control+S');
    await this.page.locator('.tab.active.dirty').waitFor({ state: 'detached' });
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** Picks from the open quick pick, by its label and description. */
  async pick(label, description = '') {
    await this.page
      .locator('.quick-input-list .monaco-list-row', { hasText: label + description })
      // The rows of a closed list stay in the page, and are reused for other items.
      .filter({ visible: true })
      .first()
      .click();
  }

  /** Fills in the input box whose title holds `title`. */
  async answer(title, text) {
    await this.page.locator('.quick-input-title', { hasText: title }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async contextMenuOn(text) {
    const { x, y } = await this.locate(text);
    await this.page.mouse.click(x, y, { button: 'right' });
    const menu = this.page.locator('.monaco-menu');
    await menu.getByText('Copy as…').waitFor();
    return menu;
  }

  async chooseFromMenu(text, title) {
    const item = (await this.contextMenuOn(text)).getByText(title);
    await item.hover();
    // A menu takes no click for a moment after it opens.
    await item.click({ delay: 300 });
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  copy(text) {
    return this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  }

  async openFromExplorer(name) {
    await this.page.keyboard.press('Control+B');
    await this.page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).click();
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
    await this.page.keyboard.press('Control+B');
  }

  /** The middle of the first character of `text`, on the first line that shows it. */
  async locate(text) {
    const found = await this.page.waitForFunction((wanted) => {
      for (const line of [...document.querySelectorAll('.editor-instance .view-line')].sort(
        (x, y) => x.offsetTop - y.offsetTop,
      )) {
        let index = line.textContent.replaceAll('\u00A0', ' ').indexOf(wanted);
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (index >= 0 && walker.nextNode()) {
          const node = walker.currentNode;
          if ((index -= node.length) >= 0) continue;
          const range = new Range();
          range.setStart(node, index + node.length);
          range.setEnd(node, index + node.length + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          return { x: x + width / 2, y: y + height / 2 };
        }
      }
      return undefined;
    }, text);
    return found.jsonValue();
  }

  /** Puts the cursor before `text`. */
  async clickOn(text) {
    const { x, y } = await this.locate(text);
    await this.page.mouse.click(x - 2, y);
  }

  async hoverOn(text) {
    await this.page.keyboard.press('Escape');
    await this.page.mouse.move(5, 5);
    const hover = this.page.locator('.monaco-hover:not(.hidden)').filter({ visible: true }).first();
    await hover.waitFor({ state: 'hidden' });
    const { x, y } = await this.locate(text);
    await this.page.mouse.move(x, y, { steps: 3 });
    await hover.locator('.hover-row').first().waitFor();
    return hover;
  }

  async lightBulb() {
    await this.page
      .locator('.lightBulbWidget, .glyph-margin-widgets [class*="gutter-lightbulb"]')
      .filter({ visible: true })
      .first()
      .click();
    const menu = this.page.locator('.action-widget');
    await menu.locator('.monaco-list-row').first().waitFor();
    return menu;
  }

  /** Chooses from the open light bulb menu. */
  async choose(title) {
    const focused = this.page.locator('.action-widget .monaco-list-row.focused .title');
    for (let tries = 0; tries < 60; tries++) {
      if ((await focused.textContent()) === title) return this.page.keyboard.press('Enter');
      await this.page.keyboard.press('ArrowDown');
    }
    throw new Error(`The light bulb does not offer “${title}”.`);
  }

  get inspector() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  /** Waits until the language server has answered for the open file, which must have a hint or an error. */
  async ready() {
    const answer = this.page.locator('.editor-instance .view-line [class*="dyn-rule"], .squiggly-error');
    await answer.first().waitFor({ state: 'attached', timeout: 90_000 });
    // VS Code may choose another host than it was asked to.
    const names = await Promise.all(
      this.page.workers().map((worker) => worker.evaluate('self.name').catch(String)),
    );
    if (names.some((name) => name.includes('Crys server')) !== IS_WEB)
      throw new Error(`The server runs in the wrong host. The page's workers are: ${names.join(', ')}.`);
  }

  close() {
    return this.page.context().close();
  }
}

/** `trusted: false` leaves workspace trust on, so that folders open in Restricted Mode. */
export async function startWorkbench({ trusted = true } = {}) {
  const executablePath =
    process.env.CRYS_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  if (!executablePath) throw new Error('No Chromium was found. Install it, or name it in CRYS_CHROMIUM.');
  const root = mkdtempSync(join(tmpdir(), 'crys-editor-'));
  const data = join(root, 'data');
  const server = await startCodeServer({ data, flags: trusted ? ['--disable-workspace-trust'] : [] });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  let opened = 0;

  async function newPage({ theme = 'light', settings, width = 1280, height = 800, scale = 1, userAgent }) {
    writeSettings(data, { ...QUIET, ...HOST, 'workbench.colorTheme': THEMES[theme], ...settings });
    const context = await browser.newContext({
      viewport: { width, height },
      deviceScaleFactor: scale,
      userAgent,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const folder = join(root, String(++opened), 'crys');
    mkdirSync(folder, { recursive: true });
    return { page: await context.newPage(), folder };
  }

  return {
    /** Opens the first of `files`, an object from names to texts. */
    async open(files, options = {}) {
      const { page, folder } = await newPage(options);
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      await page.goto(
        workbenchAddress(server.address, folder, [
          ['openFile', remoteUri(server.address, join(folder, Object.keys(files)[0]))],
        ]),
      );
      await page.locator('.editor-instance .view-line').first().waitFor({ timeout: 90_000 });
      if (await page.locator('.part.sidebar').isVisible()) await page.keyboard.press('Control+B');
      return new Window(page, folder);
    },

    /** Runs an extension test suite against the installed extension. Gives its exit code and log. */
    async runSuite(suite) {
      const { page, folder } = await newPage({});
      const log = [];
      let exit;
      const code = new Promise((done) => (exit = done));
      await page.exposeFunction('codeAutomationLog', (_, args) => log.push(args.join(' ')));
      await page.exposeFunction('codeAutomationExit', exit);
      await page.goto(
        workbenchAddress(server.address, folder, [
          ['extensionDevelopmentPath', remoteUri(server.address, server.installed)],
          ['extensionTestsPath', remoteUri(server.address, suite)],
        ]),
      );
      const result = { code: await code, log: log.join('\n') };
      await page.context().close();
      return result;
    },

    async stop() {
      await browser.close();
      server.stop();
      rmSync(root, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
