// Files of format 1, with what release 0.2.0 (commit e2ec28e) printed for them. These fixtures never change.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crys } from './support/command.js';

const FOLDER = 'test/fixtures/format-1';
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith('.crys'));

test.each([
  ['text', [], '.txt'],
  ['JSON', ['--json'], '.jsonl'],
])('every file of format 1 gives the same %s', (_, flags, ending) => {
  expect(FILES).toHaveLength(15);
  for (const name of FILES) {
    const stdout = readFileSync(join(FOLDER, name.replace('.crys', ending)), 'utf8');
    // A file of assertions alone has passed once already.
    if (stdout === '' && flags.length > 0) continue;
    expect([name, crys(['run', ...flags, name], { cwd: FOLDER })]).toEqual([
      name,
      { status: 0, stdout, stderr: '' },
    ]);
  }
});
