import { createRequire } from 'node:module';
import type { Command } from './command.js';

export const lsp: Command = {
  usage: 'lsp --stdio',
  summary: 'Run the language server on standard input and output.',
  flags: ['stdio', 'clientProcessId'],
  operands: [0, 0],
  run() {
    // A bundle of its own, so that the other subcommands do not pay for loading it.
    createRequire(__filename)('./server.js');
    return Promise.resolve();
  },
};
