// The elements of a classical component, found from its highest weight element by lowering: first to those
// that are highest for the nodes 2…n, from each to those for 3…n, and so on.
import type { Roots, Weight } from '../cartan/cartan.js';
import { type Lowering, branchings, weightAfter } from '../cartan/patterns.js';
import type { Crystal, Tableau } from './crystal.js';

export const lowerAlong = (crystal: Crystal, top: Tableau, route: Lowering): Tableau =>
  route.reduce((b, { i, times }) => crystal.act('f', i, b, times), top);

export function* allBelow(crystal: Crystal, top: Tableau, weight: Weight, level = 1): Generator<Tableau> {
  const { cartan } = crystal.algebra;
  for (const route of branchings(cartan, level, weight)) {
    const b = lowerAlong(crystal, top, route);
    if (level === cartan.rank) yield b;
    else yield* allBelow(crystal, b, weightAfter(cartan, weight, route), level + 1);
  }
}

/** An element that is highest for the nodes after some level. Searches with other bounds pass it again. */
export interface Branch {
  readonly tableau: Tableau;
  readonly weight: Weight;
  /** Below the top weight of the crystal. */
  readonly depth: Roots;
  /** φᵢ for the three nodes up to its level. No other φᵢ before them has changed at this level. */
  readonly varphi: readonly number[];
  children?: readonly Branch[];
}

/** The most branches that one crystal keeps, some 50 MB. */
const MOST_KEPT = 100_000;

/** Later levels only raise φᵢ at the nodes of earlier ones, and the depth, so both bounds cut branches off. */
export class BoundedSearch {
  private kept = 0;

  constructor(private readonly crystal: Crystal) {}

  /** Adds the elements below a branch that have φ ≤ `bound`, and lie within `depth`. */
  collect(branch: Branch, bound: Weight, depth: Roots | undefined, found: Tableau[], level = 0): void {
    for (let j = 0; j < branch.varphi.length; j++) if (branch.varphi[j] > bound[level - 1 - j]) return;
    if (depth) for (let a = 0; a < depth.length; a++) if (branch.depth[a] > depth[a]) return;
    if (level === bound.length) return void found.push(branch.tableau);
    for (const child of branch.children ?? this.grow(branch, level + 1))
      this.collect(child, bound, depth, found, level + 1);
  }

  private grow(branch: Branch, level: number): Branch[] {
    const { crystal } = this;
    const { cartan } = crystal.algebra;
    const nodes = [level, level - 1, level - 2].filter((i) => i >= 1);
    const children: Branch[] = [];
    for (const route of branchings(cartan, level, branch.weight)) {
      const tableau = lowerAlong(crystal, branch.tableau, route);
      const depth = route.length > 0 ? branch.depth.slice() : branch.depth;
      for (const { i, times } of route) (depth as number[])[i - 1] += times;
      const weight = route.length > 0 ? weightAfter(cartan, branch.weight, route) : branch.weight;
      children.push({
        tableau,
        weight,
        depth,
        varphi: nodes.map((i) => crystal.varphi(i, tableau)),
        children: undefined,
      });
    }
    if (this.kept < MOST_KEPT) {
      this.kept += children.length;
      branch.children = children;
    }
    return children;
  }
}
