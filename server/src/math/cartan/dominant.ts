import { interval } from '../backtrack.js';
import {
  type Cartan,
  type Descent,
  type Roots,
  type Weight,
  asIntegers,
  subtractRoots,
  zeros,
} from './cartan.js';

/** A weight in the basis ε₁…εₙ of §3.1. Entries are integers or halves, so they are exact. */
export function toEpsilon(weight: Weight): number[] {
  const n = weight.length;
  const epsilon = [(weight[n - 1] - weight[n - 2]) / 2];
  for (let i = n - 2; i >= 0; i--) epsilon.push(epsilon[n - 2 - i] + weight[i]);
  return epsilon.reverse();
}

/** The ε coordinates rounded down. */
function floorEpsilon(weight: Weight): number[] {
  const n = weight.length;
  const floors = zeros(n);
  floors[n - 1] = (weight[n - 1] - weight[n - 2]) >> 1;
  for (let i = n - 2; i >= 0; i--) floors[i] = floors[i + 1] + weight[i];
  return floors;
}

export function fromEpsilon(epsilon: readonly number[]): Weight {
  const n = epsilon.length;
  return asIntegers(epsilon.map((value, i) => (i < n - 1 ? value - epsilon[i + 1] : value + epsilon[n - 2])));
}

/** The size of the classical crystal B(λ), by Weyl's dimension formula. */
export function dimension(lambda: Weight): bigint {
  const product = (dominant: Weight): bigint => {
    const squares = toEpsilon(dominant.map((c) => c + 1)).map((x) => BigInt(2 * x) ** 2n);
    const row = (x: bigint, i: number): bigint => squares.slice(i + 1).reduce((all, y) => all * (x - y), 1n);
    return squares.reduce((all, x, i) => all * row(x, i), 1n);
  };
  return product(lambda) / product(zeros(lambda.length));
}

class TypeD implements Cartan {
  private readonly diagram: number[][];

  constructor(readonly rank: number) {
    this.diagram = interval(1, rank).map((a) => {
      if (a > rank - 2) return [rank - 2];
      if (a === rank - 2) return [a - 1, rank - 1, rank];
      return a === 1 ? [2] : [a - 1, a + 1];
    });
  }

  neighbours(a: number): readonly number[] {
    return this.diagram[a - 1];
  }

  rootCoordinates(weight: Weight): Roots {
    const n = this.rank;
    const roots = toEpsilon(weight);
    const last = roots[n - 1];
    for (let i = 1; i < n; i++) roots[i] += roots[i - 1];
    roots[n - 2] = (roots[n - 2] - last) / 2;
    roots[n - 1] /= 2;
    return roots;
  }

  *dominantBelow(top: Weight, most?: Roots, least?: Roots): Generator<Descent> {
    const epsilon = floorEpsilon(top);
    const roots = zeros(this.rank);
    let a = 1;
    roots[0] = least?.[0] ?? 0;
    while (a >= 1) {
      const largest = this.largest(top, epsilon, roots, a);
      if (roots[a - 1] > (most ? Math.min(largest, most[a - 1]) : largest)) {
        if (--a >= 1) roots[a - 1]++;
      } else if (a < this.rank) {
        a++;
        roots[a - 1] = Math.max(least?.[a - 1] ?? 0, this.smallest(top, roots, a));
      } else {
        yield { weight: subtractRoots(this, top, roots), roots: roots.slice() };
        roots[a - 1]++;
      }
    }
  }

  countDominantBelow(top: Weight): bigint {
    const epsilon = floorEpsilon(top);
    const roots = zeros(this.rank);
    const known = new Map<string, bigint>();
    const completions = (a: number): bigint => {
      const [first, last] = [this.smallest(top, roots, a), this.largest(top, epsilon, roots, a)];
      if (a === this.rank) return BigInt(Math.max(0, last - first + 1));
      const key = `${a} ${roots[a - 2]} ${roots[a - 3]}`;
      let count = known.get(key);
      if (count !== undefined) return count;
      count = 0n;
      for (roots[a - 1] = first; roots[a - 1] <= last; roots[a - 1]++) count += completions(a + 1);
      known.set(key, count);
      return count;
    };
    return completions(1);
  }

  /** The least dₐ that keeps the weight dominant at the last node whose neighbours are now all chosen. */
  private smallest(top: Weight, roots: Roots, a: number): number {
    const n = this.rank;
    if (a === 1 || a === n - 1) return 0;
    const node = a === n ? n - 2 : a - 1;
    const others = (node > 1 ? roots[node - 2] : 0) + (a === n ? roots[n - 2] : 0);
    return Math.max(0, 2 * roots[node - 1] - others - top[node - 1]);
  }

  /** The greatest dₐ: on the chain the εₐ coordinate stays non-negative, at the fork the Λₐ coordinate. */
  private largest(top: Weight, epsilon: readonly number[], roots: Roots, a: number): number {
    if (a > this.rank - 2) return (top[a - 1] + roots[this.rank - 3]) >> 1;
    return (a > 1 ? roots[a - 2] : 0) + epsilon[a - 1];
  }
}

const byRank: Cartan[] = [];

/** The Cartan data of Dₙ⁽¹⁾; one object per rank. */
export const typeD = (n: number): Cartan => (byRank[n] ??= new TypeD(n));
