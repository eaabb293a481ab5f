import { Refusal } from '../../language/problem.js';
import type { CrystalGraph } from '../../math/crystal/graph.js';
import { joinedAtom } from '../latex/atom.js';
import { HEADROOM, tensorAtoms } from '../latex/columns.js';
import { TEXT_HEIGHT, TEXT_WIDTH } from '../latex/display.js';
import { type Point, type Route, layOut, rounded } from './layout.js';
import { arrowColour } from './whole.js';

/** Points for one unit of the layout. */
const UNIT = 0.6;
/** TeX has no length beyond 16,383 pt, and a page needs a margin. */
const MOST_POINTS = 14_000;

const at = ({ x, y }: Point): string => `(${rounded(x)},${rounded(y)})`;

const arrow = ({ i, curve: [start, first, last, end] }: Route): string =>
  `\\draw[arrow, f${i}] ${at(start)} .. controls ${at(first)} and ${at(last)} .. ${at(end)};`;

function style(i: number): string {
  const [red, green, blue] = [0, 2, 4].map((place) => parseInt(arrowColour(i).slice(place, place + 2), 16));
  return `f${i}/.style={color={rgb,255:red,${red};green,${green};blue,${blue}}${i === 0 ? ', dashed' : ''}}`;
}

/** Needs no TikZ library. The vertices are named b0, b1, …, and the arrows of node i have the style fi. */
export function tikzGraph({ vertices, arrows }: CrystalGraph): string {
  const atoms = vertices.map((b) => joinedAtom(tensorAtoms(b)));
  const { width, height, boxes, routes } = layOut(
    atoms.map((atom) => ({ width: atom.width / UNIT, height: atom.height / UNIT })),
    arrows,
    { width: TEXT_WIDTH / UNIT, height: TEXT_HEIGHT / UNIT },
  );
  if (Math.max(width, height) * UNIT > MOST_POINTS)
    throw new Refusal('limit', 'This graph is larger than TeX can set. SVG and DOT have no such limit.');
  const options = [
    `x=${UNIT}pt, y=-${UNIT}pt`,
    // The places are worked out for this size, whatever the document's is.
    'vertex/.style={fill=white, inner sep=0pt, font=\\fontsize{10}{12}\\selectfont}',
    'arrow/.style={-stealth, semithick}',
    'number/.style={fill=white, inner sep=1pt, font=\\scriptsize}',
    ...[...new Set(arrows.map(({ i }) => i))].sort((x, y) => x - y).map(style),
  ];
  const lines = [
    HEADROOM,
    ...routes.map(arrow),
    ...routes.map(({ i, label }) => `\\node[f${i}, number] at ${at(label)} {$${i}$};`),
    // Last, since an arrow through a letter would look like a bar.
    ...boxes.map((box, index) => `\\node[vertex] (b${index}) at ${at(box)} {$${atoms[index].tex}$};`),
  ];
  return `\\begin{tikzpicture}[\n${options.map((option) => `    ${option}`).join(',\n')}]\n${lines.map((line) => `  ${line}\n`).join('')}\\end{tikzpicture}%\n`;
}
