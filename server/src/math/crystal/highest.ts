import { interval } from '../backtrack.js';
import type { Cartan } from '../cartan/cartan.js';
import { type Tensor, act, epsilon } from './tensor.js';
import type { Classical } from './word.js';

/** The classical operators applied to an element, in order: eᵢ or fᵢ, `times` times. */
export type Route = readonly { readonly i: number; readonly times: number }[];

/** Acts as often as it can at the nodes from `first` to n, until nothing moves. */
export function exhaust<X>(
  cartan: Cartan,
  start: X,
  actFully: (i: number, x: X) => { result: X; times: number },
  first = 1,
): { end: X; route: Route } {
  const route: { i: number; times: number }[] = [];
  const pending = interval(first, cartan.rank);
  const isPending = interval(0, cartan.rank).fill(1);
  let end = start;
  for (let next = 0; next < pending.length; next++) {
    const i = pending[next];
    isPending[i] = 0;
    const { result, times } = actFully(i, end);
    if (times === 0) continue;
    end = result;
    route.push({ i, times });
    // Acting at i can only revive the nodes joined to i.
    for (const j of cartan.neighbours(i)) {
      if (!isPending[j]) pending.push(j);
      isPending[j] = 1;
    }
  }
  return { end, route };
}

/** The element of b's classical component that is highest for the nodes from `first` on, and the way up to it. */
export const raise = <F extends Classical>(b: Tensor<F>, first = 1): { end: Tensor<F>; route: Route } =>
  exhaust(b.algebra.cartan, b, (i, x) => act('e', i, x, Infinity), first);

export const highest = <F extends Classical>(b: Tensor<F>): Tensor<F> => raise(b).end;

export const lowest = <F extends Classical>(b: Tensor<F>): Tensor<F> =>
  exhaust(b.algebra.cartan, b, (i, x) => act('f', i, x, Infinity)).end;

/** Walks a route from `raise` back down, with each fᵢ taken `scale` times as often. */
export function lower<F extends Classical>(top: Tensor<F>, route: Route, scale = 1): Tensor<F> {
  return route.reduceRight((b, { i, times }) => act('f', i, b, times * scale).result, top);
}

/** τ of §3.6, the symmetry of the classical diagram by which −w₀ acts. For the types A to D. */
export function opposite({ classical, rank: n }: Cartan, i: number): number {
  if (classical === 'A') return n + 1 - i;
  return classical === 'D' && n % 2 === 1 && i >= n - 1 ? 2 * n - 1 - i : i;
}

/** The equations of §3.6 within one classical component: its highest element goes to its lowest, and fᵢ to e_τ(i). */
export function involution<F extends Classical>(b: Tensor<F>): Tensor<F> {
  const { end, route } = raise(b);
  return route.reduceRight(
    (x, { i, times }) => act('e', opposite(b.algebra.cartan, i), x, times).result,
    lowest(end),
  );
}

/** The first classical node i with eᵢ(b) ≠ 0. */
export const raisingNode = (b: Tensor<Classical>): number | undefined =>
  interval(1, b.algebra.rank).find((i) => epsilon(i, b) > 0);

export const isHighest = (b: Tensor<Classical>): boolean => raisingNode(b) === undefined;
