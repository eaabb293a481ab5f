// The engine in a browser. Nothing can cut a thread off there, so every job runs in a Web Worker.
import type { Host, WorkerEvents, WorkerPort } from '../../engine/host.js';
import type { FromWorker } from '../../engine/messages.js';
import type { Role } from './role.js';

// As much of the browser as is used: its own declarations clash with those of Node.
declare const navigator: { readonly hardwareConcurrency?: number };
declare class Worker {
  constructor(script: string, options: { name: string });
  onmessage: (event: { data: FromWorker }) => void;
  onmessageerror: () => void;
  onerror: (event: { preventDefault(): void }) => void;
  postMessage(message: unknown): void;
  terminate(): void;
}

function startWorker(script: string, events: WorkerEvents): WorkerPort {
  const worker = new Worker(script, { name: 'Crys evaluation' });
  const died = (): void =>
    events.died('The worker that evaluated this statement stopped unexpectedly.', false);
  worker.onmessage = ({ data }) => events.message(data);
  worker.onmessageerror = died;
  worker.onerror = (event) => {
    // Or it would pass for an error of the server.
    event.preventDefault();
    died();
  };
  worker.postMessage({ serves: 'jobs' } satisfies Role);
  return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
}

/** A message to oneself, since a browser stretches a repeated timer to 4 ms. */
function pauses(): Host['pause'] {
  const waiting: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
  Object.assign(port1, { onmessage: () => waiting.shift()?.() });
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve);
      port2.postMessage(undefined);
    });
}

/** `script` is the address of the bundle. A browser sets no limit to a worker's memory. */
export const browserHost = (script: string): Host => ({
  cores: navigator.hardwareConcurrency ?? 2,
  pause: pauses(),
  startWorker: (events) => startWorker(script, events),
});
