// A host with only what a browser has: workers that can be terminated, messages that are cloned, and no
// way to interrupt the scheduler's own thread.
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';

const ENTRY = `
  import { serveJobs } from './server/src/engine/serve-jobs.js';
  port.on('message', serveJobs((message) => port.postMessage(message)));
`;

/** Bundling for the browser fails if the tasks need anything of Node's. */
export async function threadsHost(cores) {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: process.cwd() },
    banner: { js: `const port = require('node:worker_threads').parentPort;` },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const threads = new Set();
  return {
    cores,
    threads,
    pause: () => new Promise((resolve) => setTimeout(resolve)),
    startWorker(events) {
      const thread = new Worker(outputFiles[0].text, { eval: true });
      threads.add(thread);
      thread.on('message', events.message);
      thread.on('exit', () => {
        threads.delete(thread);
        events.died('The thread is gone.', false);
      });
      return { post: (message) => thread.postMessage(message), terminate: () => void thread.terminate() };
    },
  };
}
