import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';

/** Loaded at its first use, since most runs start no worker and it brings all of Node's sockets with it. */
export const childProcess = (): typeof ChildProcess =>
  createRequire(process.execPath)('node:child_process') as typeof ChildProcess;
