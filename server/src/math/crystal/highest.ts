import { interval } from '../backtrack.js';
import { type Tensor, act, epsilon } from './tensor.js';

/** The classical operators applied to an element, in order: eᵢ or fᵢ, `times` times. */
export type Route = readonly { readonly i: number; readonly times: number }[];

function exhaust(operator: 'e' | 'f', b: Tensor): { end: Tensor; route: Route } {
  const route: { i: number; times: number }[] = [];
  const pending = interval(1, b.algebra.rank);
  const isPending = [false, ...pending.map(() => true)];
  let end = b;
  for (let next = 0; next < pending.length; next++) {
    const i = pending[next];
    isPending[i] = false;
    const { result, times } = act(operator, i, end, Infinity);
    if (times === 0) continue;
    end = result;
    route.push({ i, times });
    // Acting at i can only revive the nodes joined to i.
    for (const j of b.algebra.cartan.neighbours(i)) {
      if (!isPending[j]) pending.push(j);
      isPending[j] = true;
    }
  }
  return { end, route };
}

/** The highest weight element of b's classical component, and the way up to it. */
export const raise = (b: Tensor): { end: Tensor; route: Route } => exhaust('e', b);

export const highest = (b: Tensor): Tensor => raise(b).end;

export const lowest = (b: Tensor): Tensor => exhaust('f', b).end;

/** Walks a route from `raise` back down, with each fᵢ taken `scale` times as often. */
export function lower(top: Tensor, route: Route, scale = 1): Tensor {
  return route.reduceRight((b, { i, times }) => act('f', i, b, times * scale).result, top);
}

/** The first classical node i with eᵢ(b) ≠ 0. */
export const raisingNode = (b: Tensor): number | undefined =>
  interval(1, b.algebra.rank).find((i) => epsilon(i, b) > 0);

export const isHighest = (b: Tensor): boolean => raisingNode(b) === undefined;
