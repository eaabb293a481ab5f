// What differs on Windows, with its platform and its faults put in by a script that Node loads first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, crys, folderWith } from '../support/command.js';

function asOnWindows(script, args, cwd = folderWith({})) {
  const preload = join(folderWith({}), 'windows.cjs');
  writeFileSync(preload, `Object.defineProperty(process, 'platform', { value: 'win32' });\n${script}`);
  return spawnSync(process.execPath, ['--require', preload, COMMAND, ...args], { cwd, encoding: 'utf8' });
}

test('a console gets characters through its stream, and a pipe gets UTF-8', () => {
  const args = ['eval', '--type', 'D4', 'weight([1] @ [1])'];
  const console = `process.stdout.isTTY = true;
    process.stdout.write = (text) => require('fs').writeSync(1, 'console: ' + text);`;
  expect(asOnWindows(console, args).stdout).toBe('console: 2Λ1\n');
  expect(asOnWindows('', args).stdout).toBe('2Λ1\n');
});

test.each([
  [3, 0, '1 + 1\n'],
  [Infinity, 2, '1+1'],
])('a rename that fails %d times gives status %d', (failures, status, text) => {
  const cwd = folderWith({ 'a.crys': '1+1' });
  const scanner = `const fs = require('fs'), rename = fs.renameSync;
    let left = ${failures};
    Atomics.wait = () => 'timed-out';
    fs.renameSync = (...paths) => {
      if (left-- > 0) throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
      rename(...paths);
    };`;
  expect(asOnWindows(scanner, ['fmt', 'a.crys'], cwd).status).toBe(status);
  expect([readFileSync(join(cwd, 'a.crys'), 'utf8'), readdirSync(cwd)]).toEqual([text, ['a.crys']]);
});

describe('wildcards that no shell has expanded', () => {
  function checked(pattern) {
    const cwd = folderWith({ 'a.crys': '+', 'b[1].crys': '+', '.hidden.crys': '+', 'a.crys.txt': '+' });
    mkdirSync(join(cwd, 'more.crys'));
    writeFileSync(join(cwd, 'more.crys/c.crys'), '+');
    const { stdout, stderr } = crys(['check', '--json', pattern], { cwd });
    return stdout
      ? stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line).file)
      : stderr;
  }

  test.each([
    ['*.crys', ['a.crys', 'b[1].crys']],
    ['b[?].crys', ['b[1].crys']],
    ['m*/c.crys', [join('more.crys', 'c.crys')]],
    ['*.tex', 'crys: cannot read *.tex: there is no such file\n'],
  ])('%s gives %j', (pattern, expected) => expect(checked(pattern)).toEqual(expected));
});
