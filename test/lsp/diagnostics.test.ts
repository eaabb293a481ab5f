import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sharedServer } from '../support/lsp.js';

const open = sharedServer({ settings: { evaluation: { timeBudget: 0 } } });

test.each(['bijection', 'theorems'])('%s.crys has none', async (name) => {
  expect(await open(readFileSync(`test/fixtures/contract/${name}.crys`, 'utf8')).diagnostics()).toEqual([]);
});

test('they follow edits, through names and through the type', async () => {
  const file = open('type D4\r\nlet b = /* 😀 */ [1, 5]\r\nassert energy(b) == 0');
  expect(await file.diagnostics()).toMatchObject([
    {
      at: '5',
      code: 'column-alphabet',
      severity: 1,
      source: 'crys',
      range: { start: { line: 1, character: 21 } },
    },
  ]);
  await file.replace('D4', 'D5');
  expect(await file.diagnostics()).toEqual([]);
  await file.replace('[1, 5]', '[1, -1]');
  expect(await file.diagnostics()).toMatchObject([{ at: 'energy(b) == 0', code: 'assert-failed' }]);
  await file.replace('let b', 'let c');
  expect(await file.diagnostics()).toMatchObject([{ at: 'b', code: 'unknown-name' }]);
});

test('an untitled file gets them, and closing it clears them', async () => {
  const file = open('[1]', 'untitled:Untitled-1');
  expect(await file.diagnostics()).toMatchObject([{ code: 'missing-type' }]);
  await file.close();
  await file.client.until(() => file.client.published.get('untitled:Untitled-1').length === 0);
});

test('long and deep statements are checked too', async () => {
  const file = open(`type D4\n${'[1] ⊗ '.repeat(10_000)}[8]\n${'dual('.repeat(200)}[9]${')'.repeat(200)}`);
  expect((await file.diagnostics()).map(({ at }) => at)).toEqual(['8', '9']);
});
