import { interval } from '../backtrack.js';
import { tableauKey } from './crystal.js';
import { type Tensor, e, f } from './tensor.js';

export interface CrystalGraph {
  readonly vertices: readonly Tensor[];
  /** fᵢ(from) = to, for i = 0…n, between the listed vertices. */
  readonly arrows: readonly { from: number; to: number; i: number }[];
  /** False when the graph was cut down to the vertices nearest to the start. */
  readonly complete: boolean;
}

/** The whole crystal around `start`, or its classical component, cut off at `most` vertices. */
export function crystalGraph(start: Tensor, extent: 'affine' | 'classical', most: number): CrystalGraph {
  const keyOf = (b: Tensor): string => b.tableaux.map(tableauKey).join('');
  const nodes = interval(0, start.algebra.rank);
  const vertices = [start];
  const indices = new Map([[keyOf(start), 0]]);
  let complete = true;
  for (let next = 0; next < vertices.length && complete; next++) {
    for (const i of extent === 'affine' ? nodes : nodes.slice(1)) {
      for (const b of [f(i, vertices[next]), e(i, vertices[next])]) {
        if (!b || indices.has(keyOf(b))) continue;
        if (vertices.length < most) indices.set(keyOf(b), vertices.push(b) - 1);
        else complete = false;
      }
    }
  }
  const arrows = vertices.flatMap((b, from) =>
    nodes.flatMap((i) => {
      const lowered = f(i, b);
      const to = lowered && indices.get(keyOf(lowered));
      return to === undefined ? [] : [{ from, to, i }];
    }),
  );
  return { vertices, arrows, complete };
}
