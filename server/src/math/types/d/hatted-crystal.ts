// The hatted crystals and their isomorphisms with pairs of spinors, Theorem 3.3.
import { interval } from '../../backtrack.js';
import { subtract } from '../../cartan/cartan.js';
import { toEpsilon } from '../../cartan/dominant.js';
import type { Column, Crystal } from '../../crystal/crystal.js';
import { fill } from './filling.js';
import { lower, raise } from '../../crystal/highest.js';
import { spinorCrystal, spinorFromSigns } from './spinor-crystal.js';
import { type Tensor, e, epsilon, f, single, varphi, weight } from '../../crystal/tensor.js';
import { WordCrystal } from '../../crystal/word-crystal.js';

/** The isomorphism is unique, so it is what defines e₀ and f₀ here. */
class HattedCrystal extends WordCrystal {
  constructor(n: number, family: 'hat' | 'hatbar', k: number) {
    super(n, family, k);
  }

  size(): bigint {
    return 1n << BigInt(2 * this.n - 2);
  }

  protected epsilon0(b: Column): number {
    return epsilon(0, splitColumn(this, b));
  }

  protected varphi0(b: Column): number {
    return varphi(0, splitColumn(this, b));
  }

  protected e0(b: Column): Column | undefined {
    const raised = e(0, splitColumn(this, b));
    return raised && mergePair(raised).columns[0];
  }

  protected f0(b: Column): Column | undefined {
    const lowered = f(0, splitColumn(this, b));
    return lowered && mergePair(lowered).columns[0];
  }
}

const hats: Crystal[][] = [];
const hatbars: Crystal[] = [];

export const hatCrystal = (n: number, k: number): Crystal =>
  ((hats[n] ??= [])[n - k] ??= new HattedCrystal(n, 'hat', k));

export const hatbarCrystal = (n: number): Crystal => (hatbars[n] ??= new HattedCrystal(n, 'hatbar', n));

export const isHatted = (crystal: Crystal): boolean => crystal instanceof HattedCrystal;

/** The two spinor crystals that Theorem 3.3 pairs with a hatted one. */
export function spinorsOf({ cartan: { rank: n }, family, k }: Crystal): [Crystal, Crystal] {
  const [left, right] = family === 'hatbar' ? [n - 1, n - 1] : [n, k];
  return [spinorCrystal(n, left), spinorCrystal(n, right)];
}

/** The hatted crystal isomorphic to two spinor crystals, in either order. */
export function hattedOf(left: Crystal, right: Crystal): Crystal {
  const n = left.cartan.rank;
  if (left !== right) return hatCrystal(n, n - 1);
  return left.k === n ? hatCrystal(n, n) : hatbarCrystal(n);
}

// No classical component occurs twice on either side, so the highest weight settles both directions.

export function splitColumn(hatted: Crystal, column: Column): Tensor {
  const factors = spinorsOf(hatted);
  const { end, route } = raise(single(hatted, column));
  const left = spinorFromSigns(toEpsilon(subtract(weight(end), factors[1].topWeight)));
  return lower({ cartan: hatted.cartan, factors, columns: [left, factors[1].generator] }, route);
}

export function mergePair(pair: Tensor): Tensor {
  const hatted = hattedOf(pair.factors[0], pair.factors[1]);
  const { end, route } = raise(pair);
  const height = toEpsilon(weight(end)).filter((value) => value !== 0).length;
  const top = height === hatted.k ? hatted.generator : fill(pair.cartan.rank, hatted.k, interval(1, height));
  return lower(single(hatted, top), route);
}
