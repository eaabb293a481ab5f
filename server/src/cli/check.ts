import type { Command } from './command.js';
import { execute } from './execute.js';
import { forEachSource } from './files.js';

export const check: Command = {
  usage: 'check FILE... [--json] [--timeout SECONDS]',
  summary: 'Report errors and failed assertions, and print no values.',
  flags: ['timeout', 'json'],
  operands: [1, Infinity],
  run: (paths, { json, timeout }, executor) =>
    forEachSource(paths, (source) => execute(source, { executor, timeout, problemsAsJson: json })),
};
