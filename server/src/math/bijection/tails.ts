// A sweep runs Φ on one product millions of times, but its rightmost factors, the tail, have only thousands
// of paths. So Φ and Φ⁻¹ each remember their results on the tail. They share nothing, or a round trip would
// prove nothing.
import type { Crystal, Tableau } from '../crystal/crystal.js';
import type { Workspace } from './workspace.js';

/** A product gets a memory once it has been seen so often. */
const CALLS_BEFORE = 200;
const MOST_PRODUCTS = 3;
const FACTORS = { least: 3, most: 32 };
const MOST_LETTERS = 24;
/** More would leave the processor's cache, and be slower than computing. */
const MOST_ENTRIES = 3_000;

export interface Entry {
  /** The tail's rigged configuration. Nothing changes it. */
  readonly work: Workspace;
  /** A whole path, of which the tail counts. */
  readonly tableaux: readonly Tableau[];
}

/** Results on the factors from `start` on, by a hash. The caller checks that an entry is the one it wants. */
export interface Tail {
  readonly start: number;
  readonly entries: Map<number, Entry>;
}

interface Seen {
  readonly factors: readonly Crystal[];
  calls: number;
  tail: Tail | undefined;
}

const tailFrom = (factors: readonly Crystal[], start: number): Tail | undefined =>
  start < factors.length - 1 ? { start, entries: new Map() } : undefined;

function longestTail(factors: readonly Crystal[]): Tail | undefined {
  let [start, letters] = [factors.length, 0];
  while (start > 1 && (letters += factors[start - 1].generator.length) <= MOST_LETTERS) start--;
  return tailFrom(factors, start);
}

/** The tails of the products that were seen last. */
export class Tails {
  private seen: Seen[] = [];

  /** A tail that has too many results gives way to a shorter one. */
  of(factors: readonly Crystal[]): Tail | undefined {
    if (factors.length < FACTORS.least || factors.length > FACTORS.most) return undefined;
    const seen = this.find(factors);
    if (++seen.calls === CALLS_BEFORE) seen.tail = longestTail(factors);
    else if (seen.tail && seen.tail.entries.size >= MOST_ENTRIES)
      seen.tail = tailFrom(factors, seen.tail.start + 1);
    return seen.tail;
  }

  private find(factors: readonly Crystal[]): Seen {
    for (const seen of this.seen) if (seen.factors === factors) return seen;
    const equal = this.seen.find(
      (seen) => seen.factors.length === factors.length && seen.factors.every((B, j) => B === factors[j]),
    );
    if (equal) return equal;
    const fresh = { factors, calls: 0, tail: undefined };
    this.seen = [fresh, ...this.seen].slice(0, MOST_PRODUCTS);
    return fresh;
  }
}

/** One step of a hash that stays a small integer. */
export const mix = (hash: number, value: number): number => {
  const product = Math.imul(hash ^ value, 0x2c1b3c6d);
  return (product ^ (product >>> 15)) & 0x3fffffff;
};

export function hashOfTail(tableaux: readonly Tableau[], start: number): number {
  let hash = 1;
  for (let j = start; j < tableaux.length; j++) for (const letter of tableaux[j]) hash = mix(hash, letter);
  return hash;
}

export function sameTails(x: readonly Tableau[], y: readonly Tableau[], start: number): boolean {
  for (let j = start; j < x.length; j++) {
    if (x[j] === y[j]) continue;
    for (let k = 0; k < x[j].length; k++) if (x[j][k] !== y[j][k]) return false;
  }
  return true;
}
