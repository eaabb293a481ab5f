import type { GraphPicture } from '../../../server/src/lsp/protocol.js';
import { type Route, type Size, arrowPaths, layOut } from '../../../server/src/render/graph/layout.js';

export interface Drawing extends Size {
  readonly svg: string;
}

const COLOURS = 6;

export const colourClass = (i: number): string =>
  i === 0 ? 'arrow zero' : `arrow colour-${((i - 1) % COLOURS) + 1}`;

function arrow(route: Route): string {
  const { line, head } = arrowPaths(route);
  const { from, to, i, label } = route;
  return `<g class="${colourClass(i)}" data-from="${from}" data-to="${to}"><path ${line}/><path class="head" ${head}/><text x="${label.x}" y="${label.y + 4}">${i}</text></g>`;
}

export function drawGraph({ nodes, arrows }: GraphPicture, withZero: boolean, frame: Size): Drawing {
  const { width, height, boxes, routes } = layOut(
    nodes,
    arrows.filter(({ i }) => withZero || i > 0),
    frame,
  );
  const vertices = boxes.map((box, index) => {
    const margin = (box.width - nodes[index].width) / 2;
    return (
      `<g class="vertex${index === 0 ? ' start' : ''}" data-node="${index}" role="button" tabindex="0" transform="translate(${box.x - box.width / 2} ${box.y - box.height / 2})">` +
      `<rect class="halo" width="${box.width}" height="${box.height}" rx="4"/><g transform="translate(${margin} ${margin})">${nodes[index].svg}</g></g>`
    );
  });
  // The 0-arrows come last, and are drawn first so as to cover no number.
  const svg = `<svg width="${width}" height="${height}">${routes.toReversed().map(arrow).join('')}${vertices.join('')}</svg>`;
  return { svg, width, height };
}
