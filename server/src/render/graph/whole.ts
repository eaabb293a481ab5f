// The graph that an export shows. Unlike the inspector's it is whole, or it is refused.
import { grouped } from '../../language/limits.js';
import { Refusal } from '../../language/problem.js';
import { type Value, type ValueOf, element } from '../../language/values.js';
import { dimension } from '../../math/cartan/dimension.js';
import { type CrystalGraph, TABLEAUX, crystalGraph } from '../../math/crystal/graph.js';
import { highest } from '../../math/crystal/highest.js';
import { countElements, generator, weight } from '../../math/crystal/tensor.js';

export type Graphable = ValueOf<'element' | 'crystal'>;

export type Graph = CrystalGraph<Value>;

export const isGraphable = (value: Value): value is Graphable => ['element', 'crystal'].includes(value.kind);

export const hasZeroArrows = ({ kind }: Graphable): boolean => kind === 'crystal';

/** The `most` vertices nearest to the value, or to the top element of a crystal. */
export function graphAround({ kind, value }: Graphable, most: number): Graph {
  const { rank } = value.algebra;
  const { vertices, arrows } =
    kind === 'crystal'
      ? crystalGraph(TABLEAUX, [generator(value)], [0, rank], most)
      : crystalGraph(TABLEAUX, [value], [1, rank], most);
  return { vertices: vertices.map(element), arrows };
}

/** Found without walking the graph. */
export const vertexCount = ({ kind, value }: Graphable): bigint =>
  kind === 'crystal' ? countElements(value) : dimension(value.algebra.cartan, weight(highest(value)));

export const MOST_FACTORS = 200;

/** No page holds more. */
export const MOST_DRAWN = 300;

export function wholeGraph(value: Graphable, classical: boolean, most: number): Graph {
  if (value.value.factors.length > MOST_FACTORS)
    throw new Refusal('limit', `A graph is drawn for at most ${MOST_FACTORS} factors.`);
  if (vertexCount(value) > most) {
    const what = value.kind === 'crystal' ? 'This crystal' : 'The classical component of this element';
    const advice = most === MOST_DRAWN ? ' DOT takes larger graphs.' : '';
    throw new Refusal('limit', `${what} has more than ${grouped(most)} elements, too many to draw.${advice}`);
  }
  const { vertices, arrows } = graphAround(value, most);
  return { vertices, arrows: arrows.filter(({ i }) => !classical || i > 0) };
}

const PALETTE = ['1F5FBF', 'C62828', '2E7D32', '7B1FA2', 'B26A00', '00838F'];

/** For print on white, in hexadecimal. */
export const arrowColour = (i: number): string => (i === 0 ? '666666' : PALETTE[(i - 1) % PALETTE.length]);
