// The entry point of a worker process.
import { Worker } from 'node:worker_threads';
import { runJob } from '../../engine/tasks/index.js';
import { type JobMessage, unwrapJob, wrapEnding } from '../../engine/messages.js';

// A job never returns to the event loop, so only another thread can notice that the parent was killed.
const WATCHDOG = `
  const parent = require('node:worker_threads').workerData;
  const isAlive = () => { try { return process.kill(parent, 0) && process.ppid === parent; } catch { return false; } };
  setInterval(() => isAlive() || process.kill(process.pid, 'SIGKILL'), 500);
`;
new Worker(WATCHDOG, { eval: true, workerData: Number(process.argv[2]) }).unref();

// Ctrl-C reaches the whole process group; the parent decides what it means.
process.on('SIGINT', () => undefined);

process.on('message', (message: JobMessage) => {
  process.send?.(wrapEnding(message.task, runJob(unwrapJob(message))));
});
process.send?.('ready');
