import type { Command } from './command.js';
import { execute } from './execute.js';
import { forEachSource } from './files.js';

export const check: Command = {
  usage: 'check FILE... [--json] [--timeout SECONDS] [--jobs N] [--shard K/N] [--stats]',
  summary: 'Report errors and failed assertions, and print no values.',
  flags: ['timeout', 'json', 'jobs', 'shard', 'stats'],
  operands: [1, Infinity],
  run: (paths, { json, timeout, shard, stats }, runner) =>
    forEachSource(paths, (source) =>
      execute(source, { runner, timeout, shard, stats, problemsAsJson: json }),
    ),
};
