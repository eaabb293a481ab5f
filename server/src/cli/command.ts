import type { Executor } from './executor.js';

export interface Flags {
  readonly json?: boolean;
  readonly check?: boolean;
  readonly type?: string;
  readonly timeout?: number;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: readonly string[];
  /** The least and the greatest number of arguments. */
  readonly operands: readonly [number, number];
  /** Sets `process.exitCode` to report a fault. */
  run(operands: readonly string[], flags: Flags, executor: Executor): Promise<void>;
}
