// Ways through a classical component, of anything that the operators act on.
import { interval } from '../backtrack.js';
import type { Cartan } from '../cartan/cartan.js';

/** The classical operators applied to an element, in order: eᵢ or fᵢ, `times` times. */
export type Route = readonly { readonly i: number; readonly times: number }[];

/** Acts at the nodes from `first` to n until nothing moves. `actFully` says how often it acted. */
export function exhaust(cartan: Cartan, actFully: (i: number) => number, first = 1): Route {
  const route: { i: number; times: number }[] = [];
  const pending = interval(first, cartan.rank);
  const isPending = interval(0, cartan.rank).fill(1);
  for (let next = 0; next < pending.length; next++) {
    const i = pending[next];
    isPending[i] = 0;
    const times = actFully(i);
    if (times === 0) continue;
    route.push({ i, times });
    // Acting at i can only revive the nodes joined to i.
    for (const j of cartan.neighbours(i)) {
      if (!isPending[j]) pending.push(j);
      isPending[j] = 1;
    }
  }
  return route;
}

/** The same for values that the operators replace. */
export function exhaustFrom<X>(
  cartan: Cartan,
  start: X,
  actFully: (i: number, x: X) => { result: X; times: number },
  first = 1,
): { end: X; route: Route } {
  let end = start;
  const step = (i: number): number => {
    const { result, times } = actFully(i, end);
    end = result;
    return times;
  };
  const route = exhaust(cartan, step, first);
  return { end, route };
}
