// The editor does what was typed, with the default settings.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import abbreviations from '../../syntaxes/abbreviations.json';
import { sharedWorkbench } from './windows.js';

const open = sharedWorkbench();

/** Its hint tells that the server is up, and so that there are suggestions. */
const OPENING = '1 + 1\n';
const NAMES = new Map(Object.entries(abbreviations).map(([name, symbol]) => [symbol, `\\${name}`]));

const example = (name) => readFileSync(`examples/${name}`, 'utf8');
const unindented = (text) => text.replace(/^ +/gm, '');

/** The keys for a text. The editor indents by itself, and symbols are typed by their backslash names. */
const keysFor = (text) => unindented(text).replace(/[^\0-~]/gu, (symbol) => NAMES.get(symbol) ?? symbol);

/** A name that stands in a comment is converted as well. */
const expected = (text) =>
  unindented(OPENING + text).replace(/\\([A-Za-z]+)/g, (whole, name) => abbreviations[name] ?? whole);

async function atTheEnd(options) {
  const window = await open(OPENING, options);
  await window.ready();
  await window.clickOn('1 + 1');
  await window.page.keyboard.press('Control+End');
  return window;
}

const becomes = (window, text) =>
  expect.poll(async () => unindented(await window.save('a.crys'))).toBe(expected(text));

// A second try would hide a lost key.
test('examples typed at full speed come out as they are', { retry: 0 }, async () => {
  const text = example('00-start.crys') + example('05-bijection.crys');
  const window = await atTheEnd();
  await window.page.keyboard.type(keysFor(text));
  await becomes(window, text);
});

test('an open suggestion list takes neither Enter nor any other key', { retry: 0 }, async () => {
  const traps =
    'assert phi(x) == b\nlet n = size(\n  B(1,1)) /* eight */\nlet c = b ⊗ b\nn\ntype D5\nlet p = q\n';
  const text = example('00-start.crys') + traps;
  const window = await atTheEnd();
  const { keyboard } = window.page;
  const list = window.page.locator('.suggest-widget.visible');
  let listsBeforeEnter = 0;
  for (const line of keysFor(text).trimEnd().split('\n')) {
    for (const word of line.startsWith('//') ? [line] : line.split(/(?<=[A-Za-z])(?![A-Za-z])/)) {
      await keyboard.type(word);
      await window.page.waitForTimeout(120);
    }
    if (/^[^/].*[a-z]$/.test(line)) {
      await list.waitFor();
      listsBeforeEnter++;
    }
    await keyboard.press('Enter');
  }
  expect(listsBeforeEnter).toBeGreaterThan(3);
  await becomes(window, text);

  await keyboard.type('cochar');
  await list.waitFor();
  await keyboard.press('Tab');
  await becomes(window, `${text}cocharge(x)`);
});

test(
  'a backslash name is converted even when Enter overtakes it, and undo brings it back',
  { retry: 0 },
  async () => {
    const window = await atTheEnd();
    const text = '[1] ⊗\n'.repeat(20);
    await window.page.keyboard.type(keysFor(text));
    await becomes(window, text);
    await window.page.keyboard.type('\\mu');
    await becomes(window, `${text}μ`);
    await window.page.keyboard.press('Control+Z');
    await window.page.keyboard.type(' ');
    await expect.poll(() => window.save('a.crys')).toMatch(/\\mu $/);
  },
);

test('in the palette, “Apply” and the name of a map finds that map first', async () => {
  const window = await atTheEnd();
  const maps = manifest.contributes.commands.filter(({ title }) => title.startsWith('Apply '));
  expect(maps.length).toBeGreaterThan(20);
  for (const { command, title } of maps) {
    const name = command.split('.').at(-1);
    await expect.poll(() => window.paletteChoice(`Apply ${name}`)).toBe(`Crys: ${title}`);
    await window.page.keyboard.press('Escape');
  }
});

test('Windows has keys without Ctrl+Alt, which is AltGr there', async () => {
  const userAgent =
    'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36';
  const window = await open('type D4\n[3] ⊗ [1, 2]\n1 + 1\n', { userAgent });
  await window.ready();
  await window.clickOn('⊗');
  await window.page.keyboard.press('Control+Alt+D');
  for (const [key, text] of [
    ['R', '[2, 3] ⊗ [1]'],
    ['B', 'rc(B(2,1) ⊗ B(1,1)) { (1:0) (1:0) () () }'],
    ['P', '[2, 3] ⊗ [1]'],
    ['D', '[-1] ⊗ [-3, -2]'],
  ]) {
    await window.page.keyboard.press(`Shift+Alt+${key}`);
    await expect.poll(async () => (await window.lines())[1]).toBe(text);
  }
});

test('the first screen of npm start draws a path beside its rigged configuration', async () => {
  const files = ['00-start.crys', '.vscode/settings.json'].map((name) => [name, example(name)]);
  const window = await open(Object.fromEntries(files));
  for (const label of ['[-3] ⊗ [-4] ⊗ [3, 4]', 'rc(B(1,1)^2 ⊗ B(2,1)^3)'])
    await window.inspector.locator(`svg[aria-label^="${label}"]`).first().waitFor({ timeout: 90_000 });
});
