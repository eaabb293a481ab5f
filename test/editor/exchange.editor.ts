// Copy as…, Export… and Paste from SageMath, from each place that offers them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { columnsIn, partitionsIn } from '../support/latex.js';
import { sharedWorkbench } from './windows.js';

const open = sharedWorkbench();

const SOURCE = 'type D4\nlet B = B(1,1)^3\nlet path = [2] ⊗ [1] ⊗ [1]\nphiInv(path)\n';

async function saved(window, name) {
  const input = window.page.locator('.quick-input-box input');
  await expect.poll(() => input.inputValue()).toBe(join(window.folder, name));
  await window.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect
    .poll(() => existsSync(join(window.folder, name)) && readFileSync(join(window.folder, name), 'utf8'))
    .toMatch(/\n$/);
  return readFileSync(join(window.folder, name), 'utf8');
}

test('the palette and the context menu copy and export the value under the cursor', async () => {
  const window = await open(SOURCE);
  await window.ready();
  await window.clickOn('path =');
  await window.palette('Crys: Copy as');
  await window.pick('LaTeX', 'the value');
  await expect.poll(async () => columnsIn(await window.clipboard())).toEqual([[2], [1], [1]]);

  await window.chooseFromMenu('phiInv', 'Copy as…');
  await window.pick('SageMath');
  await expect.poll(() => window.clipboard()).toContain('rigging_list=[[1], [], [], []]');

  await window.chooseFromMenu('path =', 'Export…');
  await window.pick('LaTeX', 'the steps');
  await window.pick('A whole document');
  const document = await saved(window, 'path-steps.tex');
  expect([document.startsWith('\\documentclass'), partitionsIn(document)[0]]).toEqual([true, [[1, 1, 1]]]);
});

test('the inspector exports what it shows, wherever the cursor has gone', async () => {
  const window = await open(SOURCE);
  await window.ready();
  await window.clickOn('path =');
  await window.palette('Crys: Show the crystal graph');
  await window.inspector.locator('.vertex').first().waitFor();
  await window.inspector.getByRole('button', { name: 'Pin' }).click();
  await window.clickOn('B = ');
  await window.inspector.getByRole('button', { name: 'Copy as…' }).click();
  await window.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: 'TikZ' }).click();
  await expect.poll(() => window.clipboard()).toMatch(/^% \[2\] @ \[1\] @ \[1\]\n\\begin\{tikzpicture\}/);

  await window.inspector.getByRole('button', { name: 'Export…' }).click();
  await window.pick('SVG', 'the value');
  expect(await saved(window, 'path.svg')).toContain('aria-label="[2] ⊗ [1] ⊗ [1]"');
});

test('an export that does not end can be cancelled, and the next one works', async () => {
  const window = await open('type D4\nlet endless = {i for i in range(1, 10^15) if i < 9}\nweight([2])\n');
  await window.ready();
  await window.clickOn('endless');
  await window.palette('Crys: Copy as');
  await window.pick('LaTeX');
  const cancel = window.page.locator('.notifications-toasts').getByRole('button', { name: 'Cancel' });
  await cancel.click();
  await cancel.waitFor({ state: 'hidden' });
  await window.clickOn('weight');
  await window.palette('Crys: Copy as');
  await window.pick('LaTeX');
  await expect.poll(() => window.clipboard()).toContain('-\\Lambda_1 + \\Lambda_2');
});

test('pasting from SageMath asks for the factors until they fit, and is one step of undo', async () => {
  const window = await open(SOURCE);
  const { page } = window;
  await window.ready();
  await window.copy('\n1[ ]0\n\n(/)\n\n(/)\n\n(/)\n');
  await window.clickOn('phiInv');
  await page.keyboard.press('Control+End');
  await window.palette('Crys: Paste from SageMath');
  await window.answer('which tensor product', 'B(1,1)^4');
  await page.locator('.quick-input-message', { hasText: 'SageMath has the vacancy number' }).waitFor();
  await window.answer('which tensor product', 'B');
  await expect.poll(async () => (await window.lines())[4]).toBe('rc(B(1,1)^3) { (1:0) () () () }');
  await page.keyboard.press('Control+Z');
  await expect.poll(async () => (await window.lines())[4]).toBe('');
});
