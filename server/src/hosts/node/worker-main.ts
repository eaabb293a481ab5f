// The entry point of a worker process.
import { Worker } from 'node:worker_threads';
import { serveJobs } from '../../engine/serve-jobs.js';

// A job never returns to the event loop, so only another thread can notice that the parent was killed.
const WATCHDOG = `
  const parent = require('node:worker_threads').workerData;
  const isAlive = () => { try { return process.kill(parent, 0) && process.ppid === parent; } catch { return false; } };
  setInterval(() => isAlive() || process.kill(process.pid, 'SIGKILL'), 500);
`;
new Worker(WATCHDOG, { eval: true, workerData: Number(process.argv[3]) }).unref();

// Ctrl-C reaches the whole process group; the parent decides what it means.
process.on('SIGINT', () => undefined);

process.on(
  'message',
  serveJobs((message) => process.send?.(message)),
);
