// A crystal graph as drawn nodes and numbered arrows. The inspector lays it out.
import { type Value, element } from '../../language/values.js';
import { crystalGraph } from '../../math/crystal/graph.js';
import { shortText } from '../source.js';
import { drawTensor } from '../svg/columns.js';
import { toSvg } from '../svg/picture.js';
import { HOVER_ROOM } from '../svg/value.js';
import type { Arrow } from './layout.js';
import { MOST_FACTORS, startOf, vertexCount } from './whole.js';

export interface GraphPicture {
  /** The first is the element that the graph is built around. */
  readonly nodes: readonly { svg: string; width: number; height: number; text: string }[];
  readonly arrows: readonly Arrow[];
  readonly caption: string;
}

/** Beyond this, layout takes seconds and the picture cannot be read. */
const MOST_WHOLE = 140;
const NEIGHBOURHOOD = 40;

export function hasGraph(value: Value): boolean {
  if (value.kind !== 'element' && value.kind !== 'crystal') return false;
  return value.value.factors.length > 0 && value.value.factors.length <= MOST_FACTORS;
}

export function graphOf(value: Value): GraphPicture | undefined {
  if (value.kind !== 'element' && value.kind !== 'crystal') return undefined;
  const isCrystal = value.kind === 'crystal';
  const [start, extent] = startOf(value);
  const isWhole = vertexCount(value) <= MOST_WHOLE;
  const { vertices, arrows } = crystalGraph(start, extent, isWhole ? MOST_WHOLE : NEIGHBOURHOOD);

  const what = isCrystal ? 'The crystal' : 'The classical component';
  const caption = isWhole
    ? `${what}, with ${vertices.length === 1 ? 'its only element' : `all its ${vertices.length} elements`}.`
    : `${what} is too large to draw: it has more than ${MOST_WHOLE} elements. These are the ${vertices.length} nearest to ${isCrystal ? 'its top element' : 'the element'}.`;
  const nodes = vertices.map((b) => {
    const picture = drawTensor(b, HOVER_ROOM);
    const text = shortText(element(b), Infinity);
    return { svg: toSvg(picture, text), width: picture.width + 4, height: picture.height + 4, text };
  });
  return { nodes, arrows, caption };
}
