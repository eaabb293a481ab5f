import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Host } from '../../engine/host.js';
import { withinSlice } from './slice.js';
import { startProcess } from './worker-process.js';

/** `directory` holds the bundles. */
export const nodeHost = (directory: string): Host => ({
  cores: availableParallelism(),
  pause: () => setImmediate(),
  startWorker: (events, megabytes) => startProcess(join(directory, 'worker.js'), events, megabytes),
  withinSlice,
});
