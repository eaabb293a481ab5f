// The worker's end: what each host's entry point for workers calls.
import { type FromWorker, type ToWorker, unwrapJob, wrapEnding } from './messages.js';
import { runJob } from './tasks/index.js';

/** Gives the handler of the messages that arrive. */
export function serveJobs(post: (message: FromWorker) => void): (message: ToWorker) => void {
  post('ready');
  return (message) => {
    const ending = runJob(unwrapJob(message), (cases) => post({ cases }));
    post(wrapEnding(message.task, ending));
  };
}
