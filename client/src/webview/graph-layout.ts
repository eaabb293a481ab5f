import { Graph, layout } from '@dagrejs/dagre';
import type { GraphPicture } from '../../../server/src/lsp/protocol.js';

interface Point {
  x: number;
  y: number;
}

type Box = Point & { width: number; height: number };

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** The centre of the first node. */
  readonly focus: Point;
}

const COLOURS = 6;
const PADDING = 8;

export const colourClass = (i: number): string =>
  i === 0 ? 'arrow zero' : `arrow colour-${((i - 1) % COLOURS) + 1}`;

/** A smooth line along the layout's points. */
function curve(points: readonly Point[]): string {
  const last = points[points.length - 1];
  const bends = points.slice(1, -1).map((point, j, inner) => {
    const next = inner[j + 1] as Point | undefined;
    const end = next ? { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 } : last;
    return `Q${point.x} ${point.y} ${end.x} ${end.y}`;
  });
  return `M${points[0].x} ${points[0].y}${bends.join('') || `L${last.x} ${last.y}`}`;
}

function arrow(i: number, points: readonly Point[]): string {
  const [before, tip] = points.slice(-2);
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const head = `<path class="head" d="M0 0L-8 3.5L-8 -3.5Z" transform="translate(${tip.x} ${tip.y}) rotate(${angle})"/>`;
  // The point of the curve beside the layout's middle point, for which it left room.
  const middle = points.length >> 1;
  const [a, b, c] = [points[middle - 1], points[middle], points[middle + 1] ?? points[middle]];
  const pull = points.length === 3 ? 1 / 4 : 1 / 8;
  const at = (axis: 'x' | 'y'): number => b[axis] + pull * (a[axis] + c[axis] - 2 * b[axis]);
  return `<g class="${colourClass(i)}"><path d="${curve(points)}"/>${head}<text x="${at('x')}" y="${at('y') + 4}">${i}</text></g>`;
}

export function drawGraph({ nodes, arrows }: GraphPicture, withZero: boolean): Drawing {
  const graph = new Graph({ multigraph: true });
  // Tall columns under each other would make a ribbon.
  const rankdir = nodes[0].height > 2.5 * nodes[0].width ? ('LR' as const) : ('TB' as const);
  const size = {
    rankdir,
    width: 0,
    height: 0,
    nodesep: 26,
    edgesep: 14,
    ranksep: 30,
    marginx: 16,
    marginy: 16,
  };
  graph.setGraph(size);
  const boxes = nodes.map(({ width, height }): Box => ({
    x: 0,
    y: 0,
    width: width + PADDING,
    height: height + PADDING,
  }));
  boxes.forEach((box, index) => graph.setNode(String(index), box));
  const routes = arrows
    .filter(({ i }) => withZero || i > 0)
    .map(({ from, to, i }) => {
      const route = { points: [] as Point[], width: 10, height: 10, labelpos: 'c', weight: i === 0 ? 1 : 8 };
      // f₀ raises the weight. Turned round for the layout, it leaves the highest weight first.
      graph.setEdge(String(i === 0 ? to : from), String(i === 0 ? from : to), route, String(i));
      return { i, route };
    });
  layout(graph);

  const lines = routes.map(({ i, route: { points } }) => arrow(i, i === 0 ? points.toReversed() : points));
  const vertices = boxes.map(
    ({ x, y, width, height }, index) =>
      `<g class="vertex${index === 0 ? ' start' : ''}" data-node="${index}" role="button" tabindex="0" transform="translate(${x - width / 2} ${y - height / 2})">` +
      `<rect class="halo" width="${width}" height="${height}" rx="4"/><g transform="translate(${PADDING / 2} ${PADDING / 2})">${nodes[index].svg}</g></g>`,
  );
  const { width, height } = size;
  return {
    svg: `<svg width="${width}" height="${height}">${lines.join('')}${vertices.join('')}</svg>`,
    width,
    height,
    focus: boxes[0],
  };
}
