const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Blocks the thread. */
export const pause = (milliseconds: number): void => void Atomics.wait(NEVER_WOKEN, 0, 0, milliseconds);
