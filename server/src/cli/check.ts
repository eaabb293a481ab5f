import type { Command } from './command.js';
import { execute } from './execute.js';
import { forEachSource } from './files.js';

export const check: Command = {
  usage: 'check FILE... [--timeout SECONDS]',
  summary: 'Report errors and failed assertions, and print nothing else.',
  flags: ['timeout', 'json'],
  operands: [1, Infinity],
  run: (paths, { timeout }, executor) =>
    forEachSource(paths, (source) => execute(source, { executor, timeout })),
};
