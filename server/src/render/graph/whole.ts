// The graph that an export shows. Unlike the inspector's it is whole, or it is refused.
import { grouped } from '../../language/limits.js';
import { Refusal } from '../../language/problem.js';
import type { ValueOf } from '../../language/values.js';
import { dimension } from '../../math/cartan/dimension.js';
import { type CrystalGraph, crystalGraph } from '../../math/crystal/graph.js';
import { highest } from '../../math/crystal/highest.js';
import { type Tensor, countElements, weight, withTableaux } from '../../math/crystal/tensor.js';

export type Graphable = ValueOf<'element' | 'crystal'>;

/** Where a graph is built from, and how far it reaches. */
export function startOf({ kind, value }: Graphable): [Tensor, 'affine' | 'classical'] {
  if (kind === 'element') return [value, 'classical'];
  return [
    withTableaux(
      value,
      value.factors.map((B) => B.generator),
    ),
    'affine',
  ];
}

/** Found without walking the graph. */
export const vertexCount = ({ kind, value }: Graphable): bigint =>
  kind === 'crystal' ? countElements(value) : dimension(value.algebra.cartan, weight(highest(value)));

export const MOST_FACTORS = 200;

/** No page holds more. */
export const MOST_DRAWN = 300;

export function wholeGraph(value: Graphable, classical: boolean, most: number): CrystalGraph {
  const [start, extent] = startOf(value);
  if (start.factors.length > MOST_FACTORS)
    throw new Refusal('limit', `A graph is drawn for at most ${MOST_FACTORS} factors.`);
  if (vertexCount(value) > most) {
    const what = extent === 'affine' ? 'This crystal' : 'The classical component of this element';
    const advice = most === MOST_DRAWN ? ' DOT takes larger graphs.' : '';
    throw new Refusal('limit', `${what} has more than ${grouped(most)} elements, too many to draw.${advice}`);
  }
  const graph = crystalGraph(start, extent, most);
  const withZero = extent === 'affine' && !classical;
  return { ...graph, arrows: graph.arrows.filter(({ i }) => withZero || i > 0) };
}

const PALETTE = ['1F5FBF', 'C62828', '2E7D32', '7B1FA2', 'B26A00', '00838F'];

/** For print on white, in hexadecimal. */
export const arrowColour = (i: number): string => (i === 0 ? '666666' : PALETTE[(i - 1) % PALETTE.length]);
