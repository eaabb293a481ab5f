// The playground as an editor.
import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { columnsIn } from '../support/latex.js';
import { fragmentOf, sharedPlayground } from './tabs.js';

const open = sharedPlayground();

const drawn = (tab, label) => tab.inspector.locator(`svg[aria-label^="${label}"]`).first().waitFor();
const shown = async (tab) =>
  (await tab.page.locator('.view-lines').first().textContent()).replaceAll('\u00A0', ' ');

test('it opens on a path with its picture, and the menu has the tour and the cookbook', async () => {
  const tab = await open();
  await drawn(tab, '[-3] ⊗ [-4] ⊗ [3, 4]');
  await drawn(tab, 'rc(B(1,1)^2 ⊗ B(2,1)^3)');
  await tab.press('Examples');
  const examples = readdirSync('examples', { recursive: true }).filter((name) => name.endsWith('.crys'));
  await expect.poll(() => tab.dialog.getByRole('option').count()).toBe(examples.length);
  await tab.page.keyboard.type('fermionic-formula\n');
  await expect
    .poll(() => tab.text())
    .toBe(readFileSync('examples/cookbook/2-fermionic-formula.crys', 'utf8'));
  await tab.says('No problems');
});

test.for([0, 60])('what is typed with %i ms between keys comes out as it is', { retry: 0 }, async (delay) => {
  const tab = await open();
  await tab.says();
  const text = 'type D4\nlet b = [2] ⊗ [1]\nlet x = phiInv(b)\nassert phi(x) == b\nlet λ = weight(b)\nλ\n';
  await tab.retype(text.replaceAll('⊗', '\\otimes').replaceAll('λ', '\\lambda'), delay);
  await expect.poll(() => tab.text()).toBe(text);
  await tab.says('No problems');
  await expect.poll(() => shown(tab)).toContain('= rc(B(1,1)^2) { (1:0) () () () }');
});

test('an error is explained, fixed and mapped from the keyboard', async () => {
  const tab = await open();
  const { keyboard } = tab.page;
  await tab.says();
  await tab.retype('type D4\n[3] @ [2, 1]');
  await tab.says('1 error');
  await keyboard.press('F8');
  await tab.page.locator('.marker-widget', { hasText: 'column-order' }).waitFor();
  await keyboard.press('Escape');
  await keyboard.press('Control+.');
  await tab.page.locator('.action-widget .monaco-list-row.focused', { hasText: '[1, 2]' }).waitFor();
  await keyboard.press('Enter');
  await expect.poll(() => tab.text()).toBe('type D4\n[3] @ [1, 2]');
  await keyboard.press('Control+Alt+R');
  await expect.poll(() => tab.text()).toMatch(/^type D4\n\[2, 3\] . \[1\]$/);
  await keyboard.press('Control+Z');
  await expect.poll(() => tab.text()).toBe('type D4\n[3] @ [1, 2]');
});

test('a hover draws the value', async () => {
  const tab = await open(fragmentOf('type A2\n[[1, 1], [2, 3]]\n'));
  await tab.says();
  await tab.line('[[1').hover({ position: { x: 4, y: 8 } });
  const picture = tab.page.locator('.monaco-hover img').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(20);
});

test('exports are copied and downloaded, and SageMath’s text is pasted', async () => {
  const text = 'type D4\nlet path = [2] ⊗ [1] ⊗ [1]\n';
  const tab = await open(fragmentOf(text, text.indexOf('path')));
  await drawn(tab, '[2] ⊗ [1] ⊗ [1]');
  await tab.inspector.getByRole('button', { name: 'Copy as…' }).click();
  await tab.pick(/./, 'LaTeX value');
  const clipboard = () => tab.page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(async () => columnsIn(await clipboard())).toEqual([[2], [1], [1]]);

  const picture = await tab.download(async () => {
    await tab.inspector.getByRole('button', { name: 'Export…' }).click();
    await tab.pick(/./, 'SVG value');
  });
  expect([picture.name, picture.text]).toEqual(['path.svg', expect.stringContaining('[2] ⊗ [1] ⊗ [1]')]);

  const session = `sage: T = crystals.TensorProductOfKirillovReshetikhinTableaux(['D', 4, 1], [[1, 1], [2, 1]])
sage: T(pathlist=[[-3], [4, 3]])`;
  await tab.page.evaluate((copied) => navigator.clipboard.writeText(copied), session);
  await tab.line('type').click();
  await tab.page.keyboard.press('Control+End');
  await tab.command('Paste from SageMath');
  await expect.poll(() => tab.text()).toContain('[-3] ⊗ [3, 4]');
});

test('the statements of a link run under the time budget', async () => {
  const tab = await open(fragmentOf('sum(range(1, 10^15))'));
  await tab.line('sum').waitFor();
  await tab.page.locator('.codelens-decoration', { hasText: 'Not evaluated' }).waitFor();
});

test('a runaway statement leaves the page working, stops at the budget, and can be cancelled', async () => {
  const tab = await open();
  await tab.says();
  await tab.retype(
    'assert all(k > 0 for k in range(1, 10^12))\n// Many keys follow, at the speed of a hand.\n',
    40,
  );
  const lens = (text) => tab.page.locator('.codelens-decoration a', { hasText: text });
  await lens('Run in full').click({ timeout: 60_000 });
  await tab.page.locator('#running', { hasText: /[\d,]+ of 1,000,000,000,000 cases/ }).waitFor();

  await tab.line('Many keys').click();
  await tab.page.keyboard.press('Control+End');
  await tab.page.keyboard.type('2^70');
  await expect.poll(() => shown(tab)).toContain('1180591620717411303424');

  await tab.page.locator('#running').getByRole('button', { name: 'Cancel' }).click();
  await tab.page.locator('#running').waitFor({ state: 'hidden' });
  await lens('Run in full').waitFor();
  expect(await shown(tab)).not.toContain('✓');
});

test('F6 reaches the inspector and the toolbar, whose buttons switch the theme', async () => {
  const tab = await open('', { colorScheme: 'dark' });
  const { keyboard } = tab.page;
  await drawn(tab, '[-3]');
  const lightness = (part) =>
    part.evaluate((element) => Number(getComputedStyle(element).color.match(/\d+/)[0]));
  const letters = () =>
    Promise.all([tab.page.locator('.monaco-editor').first(), tab.inspector.locator('body')].map(lightness));
  expect(Math.min(...(await letters()))).toBeGreaterThan(150);

  await keyboard.press('F6');
  expect(await tab.page.evaluate(() => document.activeElement.tagName)).toBe('IFRAME');
  await keyboard.press('F6');
  const focused = () => tab.page.evaluate(() => document.activeElement.textContent);
  for (let presses = 0; presses < 10 && (await focused()) !== 'Light'; presses++) await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect.poll(async () => Math.max(...(await letters()))).toBeLessThan(100);
});

test('on a tablet everything fits, and works by touch', async () => {
  const tab = await open('', { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });
  await drawn(tab, '[-3]');
  await tab.inspector.getByRole('button', { name: 'Φ step by step' }).tap();
  await tab.inspector.locator('#place', { hasText: 'Step 0' }).waitFor();
  for (const part of await tab.page.locator('#toolbar button, main > section').all()) {
    const { x, y, width, height } = await part.boundingBox();
    expect([x + width <= 768, y + height <= 1024, height >= 36]).toEqual([true, true, true]);
  }
});
