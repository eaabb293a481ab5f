import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Host } from '../../engine/host.js';
import { withinSlice } from './slice.js';
import { startProcess } from './worker-process.js';

/** `script` runs the bundle of the workers. */
export const nodeHost = (script: string): Host => ({
  cores: availableParallelism(),
  pause: () => setImmediate(),
  startWorker: (events, megabytes) => startProcess(script, events, megabytes),
  withinSlice,
});
