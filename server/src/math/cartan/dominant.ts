// The dominant weights below a weight, in type D.
import { type Cartan, type Descent, type Roots, type Weight, subtractRoots, zeros } from './cartan.js';

/** The ε coordinates rounded down. */
function floorEpsilon(weight: Weight): number[] {
  const n = weight.length;
  const floors = zeros(n);
  floors[n - 1] = (weight[n - 1] - weight[n - 2]) >> 1;
  for (let i = n - 2; i >= 0; i--) floors[i] = floors[i + 1] + weight[i];
  return floors;
}

/** The dominant weights `top − Σ dₐαₐ` with `least ≤ d ≤ most` and `0 ≤ d`, in dictionary order of d. */
export function* dominantBelow(cartan: Cartan, top: Weight, most?: Roots, least?: Roots): Generator<Descent> {
  const epsilon = floorEpsilon(top);
  const roots = zeros(top.length);
  let a = 1;
  roots[0] = least?.[0] ?? 0;
  while (a >= 1) {
    const largest = largestRoot(top, epsilon, roots, a);
    if (roots[a - 1] > (most ? Math.min(largest, most[a - 1]) : largest)) {
      if (--a >= 1) roots[a - 1]++;
    } else if (a < top.length) {
      a++;
      roots[a - 1] = Math.max(least?.[a - 1] ?? 0, smallest(top, roots, a));
    } else {
      yield { weight: subtractRoots(cartan, top, roots), roots: roots.slice() };
      roots[a - 1]++;
    }
  }
}

export function countDominantBelow(cartan: Cartan, top: Weight): bigint {
  const epsilon = floorEpsilon(top);
  const roots = zeros(top.length);
  const known = new Map<string, bigint>();
  const completions = (a: number): bigint => {
    const [first, last] = [smallest(top, roots, a), largestRoot(top, epsilon, roots, a)];
    if (a === cartan.rank) return BigInt(Math.max(0, last - first + 1));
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
function smallest(top: Weight, roots: Roots, a: number): number {
  const n = top.length;
  if (a === 1 || a === n - 1) return 0;
  const node = a === n ? n - 2 : a - 1;
  const others = (node > 1 ? roots[node - 2] : 0) + (a === n ? roots[n - 2] : 0);
  return Math.max(0, 2 * roots[node - 1] - others - top[node - 1]);
}

/** The greatest dₐ: on the chain the εₐ coordinate stays non-negative, at the fork the Λₐ coordinate. */
function largestRoot(top: Weight, epsilon: readonly number[], roots: Roots, a: number): number {
  if (a > top.length - 2) return (top[a - 1] + roots[top.length - 3]) >> 1;
  return (a > 1 ? roots[a - 2] : 0) + epsilon[a - 1];
}
