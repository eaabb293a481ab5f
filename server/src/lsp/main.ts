// The language server under Node. It talks over standard input and output.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node.js';
import { nodeHost } from '../hosts/node/host.js';
import { serve } from './server.js';

// By default the garbage of past edits may grow to several times the live heap before it is collected.
setFlagsFromString('--heap-growing-percent=30');

serve(
  (options) => createConnection(process.stdin, process.stdout, options),
  nodeHost(join(__dirname, 'worker.js')),
);
