// The packaged extension in Restricted Mode, driven by mouse and keyboard.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sharedWorkbench } from './windows.js';

const open = sharedWorkbench({ trusted: false });

const colourOf = (window, text) =>
  window.page
    .locator('.editor-instance .view-line span > span', { hasText: text })
    .first()
    .evaluate((span) => getComputedStyle(span).color);

test('the paper’s examples open without a diagnostic, with colours and a hover picture', async () => {
  // A file shown before VS Code knows its extensions can keep the Unicode marks it got as plain text.
  const files = {
    'first.crys': '1 + 1',
    'paper.crys': readFileSync('test/fixtures/contract/bijection.crys', 'utf8'),
  };
  const window = await open(files, { theme: 'dark' });
  await window.ready();
  await window.openFromExplorer('paper.crys');
  const { page } = window;
  await expect.poll(() => page.locator('.view-line', { hasText: '✓' }).count(), { timeout: 90_000 }).toBe(12);
  expect(await page.locator('.statusbar').textContent()).toContain('Restricted Mode');
  expect(await page.locator('[class*="squiggly-"], .unicode-highlight').count()).toBe(0);
  const colours = () =>
    Promise.all(['Examples', /^let/, /^assert/, /^\s*phi$/, /^Λ2$/].map((text) => colourOf(window, text)));
  await expect.poll(async () => new Set(await colours()).size).toBe(5);

  const hover = await window.hoverOn('x = rc');
  await expect.poll(() => hover.textContent()).toContain('Cocharge: 10');
  await expect.poll(() => hover.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(200);
  expect(atob((await hover.locator('img').getAttribute('src')).split(',')[1])).toContain('color="#e8e8e8"');
});

test('the light bulb, the palette and the keys apply maps', async () => {
  const window = await open('type D4\n\n[3] ⊗ [1, 2]\n1 + 1\n');
  const { page } = window;
  const becomes = (text) => expect.poll(async () => (await window.lines())[2]).toBe(text);
  await window.ready();
  await window.clickOn('⊗');
  await window.lightBulb();
  await window.choose('Apply R (R-matrix)');
  await becomes('[2, 3] ⊗ [1]');
  await page.keyboard.press('Control+Z');
  await becomes('[3] ⊗ [1, 2]');

  await window.palette('crys apply phiInv');
  await becomes('rc(B(1,1) ⊗ B(2,1)) { (1:0) (1:0) () () }');
  await page.keyboard.press('Control+Alt+P');
  await becomes('[3] ⊗ [1, 2]');
  await page.keyboard.press('Control+Alt+D');
  await becomes('[-2, -1] ⊗ [-3]');

  await window.palette('crys apply e_i');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'i = 3' }).click();
  await becomes('[-2, -1] ⊗ [-4]');
  await window.palette('crys apply theta');
  await expect
    .poll(() => page.locator('.notifications-toasts').textContent())
    .toContain('applies to a rigged configuration');
});

test('backslash input, and errors as you type', async () => {
  const window = await open('type D4\n1 + 1\n');
  const { page } = window;
  await window.ready();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('{\\alpha \\otimes [5] for \\alpha in {[1]}}', { delay: 40 });
  await expect.poll(async () => (await window.lines())[2]).toBe('{α ⊗ [5] for α in {[1]}}');
  await page.locator('.squiggly-error').waitFor({ state: 'attached' });
  await expect
    .poll(async () => (await window.hoverOn('5]')).textContent())
    .toContain('The letter 5 is not in the alphabet of D4');
  expect(await page.locator('.unicode-highlight').count()).toBe(0);
});

test('a slow statement gets a lens, and its full run a Cancel button', async () => {
  const window = await open('type D4\nM(B(2,1)^60, 0)\nweight([2])\n', {
    settings: { 'crys.evaluation.timeBudget': 0.5 },
  });
  const { page } = window;
  await window.ready();
  // The lens moves the lines down when it appears.
  await page.getByRole('button', { name: 'Not evaluated. Run in full' }).waitFor();
  await expect.poll(async () => (await window.hoverOn('[2]')).textContent()).toContain('-Λ1 + Λ2');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Not evaluated. Run in full' }).click();
  await page.getByRole('button', { name: 'Evaluating… Cancel' }).waitFor();
  await page.locator('.notifications-toasts').getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Not evaluated. Run in full' }).waitFor();
});

test('crys blocks in Markdown are coloured, and the walkthrough opens a file', async () => {
  const window = await open({ 'notes.md': 'Prose\n\n```crys\nassert phi(x) // why\n```\n\nassertion\n' });
  const colours = () =>
    Promise.all(['Prose', 'assertion', /^assert$/, 'phi', 'why'].map((text) => colourOf(window, text)));
  await expect.poll(async () => new Set(await colours()).size).toBe(4);

  await window.palette('Welcome: Open Walkthrough');
  await window.page
    .locator('.quick-input-list .monaco-list-row', { hasText: 'Get Started with Crys' })
    .click();
  await window.page.getByRole('button', { name: 'New file', exact: true }).click();
  await expect.poll(() => window.line('phiInv(b)').textContent()).toMatch(/=.rc\(B\(1,1\)/);
});
