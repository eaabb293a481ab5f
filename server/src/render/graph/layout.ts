// Lays a crystal graph out for a frame, by its classical arrows alone. The inspector's page runs this file
// too, so it imports nothing of the server.
import { type Box, type Curve, type Point, type Size, around, pointsOn, rounded } from './geometry.js';
import { type Arrow, layersOf } from './layers.js';
import { type Place, placesOf, stripOf } from './placing.js';
import { type Route, routesOf } from './routes.js';

export type { Arrow, Point, Route, Size };

export interface Layout extends Size {
  readonly boxes: readonly Box[];
  readonly routes: readonly Route[];
}

const PADDING = 4;
const MARGIN = 10;
/** Beside the layers, for 0-arrows to go round. */
const VERGE = 30;
/** A graph that would have to shrink more than this is folded, if that helps. */
const LEGIBLE = 0.7;
const MOST_BANDS = 12;
const MOST_STRETCH = { across: 1.4, along: 1.5 };

const turned = ({ width, height }: Size): Size => ({ width: height, height: width });

/** The scale at which a picture fills a frame. */
export const scaleIn = (frame: Size, { width, height }: Size): number =>
  Math.min(frame.width / width, frame.height / height);

/** Downwards or to the right, and straight or folded: whichever can be shown largest. */
function arrange(vertices: readonly Size[], arrows: readonly Arrow[], frame: Size) {
  const layering = layersOf(vertices.length, arrows);
  const options = [false, true].flatMap((sideways) => {
    const sizes = sideways ? vertices.map(turned) : vertices;
    const { width, height } = sideways ? turned(frame) : frame;
    const strip = stripOf(layering, sizes);
    return Array.from({ length: Math.min(MOST_BANDS, strip.layers.length) }, (_, folds) => {
      const places = placesOf(strip, layering, sizes, folds + 1);
      const room = {
        width: Math.max(VERGE, width - 2 * VERGE),
        height: Math.max(VERGE, height - 2 * (folds ? VERGE : MARGIN)),
      };
      const scale = scaleIn(room, around(places));
      const merit = folds ? 0.8 * Math.min(scale, LEGIBLE) - folds / 1000 : scale;
      return { sideways, places, room, scale, merit };
    });
  });
  return options.reduce((best, option) => (option.merit > best.merit ? option : best));
}

/** Spends the room that the frame has left on wider gaps. */
function stretched(places: readonly Place[], room: Size, scale: number): Place[] {
  const { width, height } = around(places);
  const shrunk = Math.min(1.2, scale);
  const across = Math.min(MOST_STRETCH.across, room.width / shrunk / width);
  const along = Math.min(MOST_STRETCH.along, room.height / shrunk / height);
  return places.map((place) => ({ ...place, x: place.x * across, y: place.y * along }));
}

export function layOut(vertices: readonly Size[], arrows: readonly Arrow[], frame: Size): Layout {
  const padded = vertices.map(({ width, height }) => ({ width: width + PADDING, height: height + PADDING }));
  const { sideways, room, scale, ...arranged } = arrange(padded, arrows, frame);
  const places = stretched(arranged.places, room, scale);
  const routes = routesOf(places, arrows);

  const ink = routes.flatMap(({ curve }) => pointsOn(curve, 20));
  const whole = around([...places, ...ink.map((point) => ({ ...point, width: 0, height: 0 }))]);
  const size = { width: whole.width + 2 * MARGIN, height: whole.height + 2 * MARGIN };
  const final = (point: Point): Point => {
    const [x, y] = [point.x - whole.x + size.width / 2, point.y - whole.y + size.height / 2];
    return sideways ? { x: y, y: x } : { x, y };
  };
  return {
    ...(sideways ? turned(size) : size),
    boxes: places.map((place, index) => ({ ...final(place), ...padded[index] })),
    routes: routes.map(({ curve: [a, b, c, d], label, ...arrow }) => ({
      ...arrow,
      curve: [final(a), final(b), final(c), final(d)] satisfies Curve,
      label: final(label),
    })),
  };
}

/** The line and the head of an arrow, as the attributes of two SVG paths. */
export function arrowPaths({ curve: [start, first, last, end] }: Route): { line: string; head: string } {
  const at = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  const angle = rounded((Math.atan2(end.y - last.y, end.x - last.x) * 180) / Math.PI);
  return {
    line: `d="M${at(start)}C${at(first)} ${at(last)} ${at(end)}"`,
    head: `d="M0 0L-7 3L-7 -3Z" transform="translate(${at(end)}) rotate(${angle})"`,
  };
}
