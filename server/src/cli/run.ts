import type { Command } from './command.js';
import { execute } from './execute.js';
import { readSource } from './source.js';

export const run: Command = {
  usage: 'run FILE [--json] [--timeout SECONDS] [--jobs N]',
  summary: 'Print the value of each bare expression. The file - is standard input.',
  flags: ['json', 'timeout', 'jobs'],
  operands: [1, 1],
  async run([path], { json, timeout }, runner) {
    const source = await readSource(path);
    await execute(source, { runner, timeout, output: json ? 'json' : 'text' });
  },
};
