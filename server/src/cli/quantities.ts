// The options whose values are numbers.
import { MOST_JOBS } from '../engine/runner.js';
import type { Shard } from '../engine/sweep/plan.js';
import { UsageError } from './source.js';

export interface Quantities {
  readonly timeout?: number;
  readonly jobs?: number;
  readonly shard?: Shard;
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new UsageError('--timeout takes a positive number of seconds');
}

function workers(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_JOBS) return Number(text);
  throw new UsageError(`--jobs takes a number of workers from 1 to ${MOST_JOBS}`);
}

function share(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,15})\/(\d{1,15})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError('--shard takes K/N with K from 1 to N, as in --shard 3/8');
}

export function readQuantities(values: Readonly<Record<string, unknown>>): Quantities {
  const read = <T>(name: keyof Quantities, parse: (text: string) => T): T | undefined =>
    typeof values[name] === 'string' ? parse(values[name]) : undefined;
  return { timeout: read('timeout', seconds), jobs: read('jobs', workers), shard: read('shard', share) };
}
