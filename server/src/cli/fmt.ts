import { writeFileSync } from 'node:fs';
import { type Placed, isTooLong } from '../language/program.js';
import { format } from '../render/format.js';
import type { Command } from './command.js';
import type { Executor } from './executor.js';
import { forEachSource } from './files.js';
import { type Source, fileError } from './source.js';
import { harmless, print, printError, printProblem } from './terminal.js';

async function formatSource(
  source: Source,
  path: string,
  checkOnly: boolean,
  executor: Executor,
): Promise<void> {
  const statements: Placed[] = [];
  for await (const { start, statement } of executor.parse(source.text)) {
    statements.push({ start, statement });
    for (const found of statement.expr ? [] : statement.problems) {
      process.exitCode ||= 1;
      printProblem(source, start, found);
    }
  }
  if (isTooLong(source.text)) return;
  const formatted = format(source.text, statements);
  if (path === '-' && !checkOnly) return print(formatted);
  if (formatted === source.text) return;
  if (checkOnly) {
    process.exitCode ||= 1;
    return printError(`${harmless(source.name)}: not formatted\n`);
  }
  try {
    writeFileSync(path, source.encode(formatted));
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export const fmt: Command = {
  usage: 'fmt [--check] FILE...',
  summary: 'Format files in place. With --check, only name those that would change.',
  flags: ['check'],
  operands: [1, Infinity],
  run: (paths, { check = false }, executor) =>
    forEachSource(paths, (source, path) => formatSource(source, path, check, executor)),
};
