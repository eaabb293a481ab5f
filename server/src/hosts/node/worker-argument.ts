/** A worker's first argument. The id of its parent follows. */
export const WORKER_ARGUMENT = '--as-worker-of';
