// Places the vertices and arrows of a crystal graph. The inspector's page runs this file too, so it
// imports nothing of the server.
import { Graph, layout } from '@dagrejs/dagre';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly i: number;
}

/** A smooth line: from `start` through quadratic pieces. */
export interface Route {
  readonly i: number;
  readonly start: Point;
  readonly pieces: readonly { readonly control: Point; readonly end: Point }[];
  readonly label: Point;
}

export interface Layout extends Size {
  /** With their centres. */
  readonly boxes: readonly (Point & Size)[];
  readonly routes: readonly Route[];
}

const PADDING = 8;
const LABEL = 12;

const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** The points of a line that a label could stand on, from its middle outwards. */
function placesOn({ start, pieces }: Omit<Route, 'i' | 'label'>): Point[] {
  const middle = pieces.length >> 1;
  const [from, { control, end }] = [pieces[middle - 1]?.end ?? start, pieces[middle]];
  return [0.5, 0.35, 0.65, 0.22, 0.78].map((t) => {
    const at = (axis: 'x' | 'y'): number =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * end[axis];
    return { x: at('x'), y: at('y') };
  });
}

/** Two arrows often cross at their middles, where one number would hide the other. */
function routeAlong(i: number, points: readonly Point[], others: readonly Route[]): Route {
  const bends = points.slice(1, -1);
  const pieces = bends.map((control, j) => ({
    control,
    end: j + 1 < bends.length ? between(control, bends[j + 1]) : points[points.length - 1],
  }));
  const places = placesOn({ start: points[0], pieces });
  const isFree = ({ x, y }: Point): boolean =>
    others.every(({ label }) => Math.abs(label.x - x) > LABEL || Math.abs(label.y - y) > LABEL);
  return { i, start: points[0], pieces, label: places.find(isFree) ?? places[0] };
}

export function layOut(vertices: readonly Size[], arrows: readonly Arrow[]): Layout {
  const graph = new Graph({ multigraph: true });
  // Tall columns under each other would make a ribbon.
  const rankdir = vertices[0].height > 2.5 * vertices[0].width ? ('LR' as const) : ('TB' as const);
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
  const boxes = vertices.map(({ width, height }) => ({
    x: 0,
    y: 0,
    width: width + PADDING,
    height: height + PADDING,
  }));
  boxes.forEach((box, index) => graph.setNode(String(index), box));
  const edges = arrows.map(({ from, to, i }) => {
    const edge = { points: [] as Point[], width: 10, height: 10, labelpos: 'c', weight: i === 0 ? 1 : 8 };
    // f₀ raises the weight. Turned round for the layout, it leaves the highest weight first.
    graph.setEdge(String(i === 0 ? to : from), String(i === 0 ? from : to), edge, String(i));
    return { i, edge };
  });
  layout(graph);
  const routes: Route[] = [];
  for (const { i, edge } of edges)
    routes.push(routeAlong(i, i === 0 ? edge.points.toReversed() : edge.points, routes));
  return { width: size.width, height: size.height, boxes, routes };
}

export const rounded = (value: number): number => Math.round(value * 10) / 10;

/** The line and the head of an arrow, as the attributes of two SVG paths. */
export function arrowPaths({ start, pieces }: Route): { line: string; head: string } {
  const at = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  const { control, end } = pieces[pieces.length - 1];
  const angle = rounded((Math.atan2(end.y - control.y, end.x - control.x) * 180) / Math.PI);
  return {
    line: `d="M${at(start)}${pieces.map((piece) => `Q${at(piece.control)} ${at(piece.end)}`).join('')}"`,
    head: `d="M0 0L-8 3.5L-8 -3.5Z" transform="translate(${at(end)}) rotate(${angle})"`,
  };
}
