import { joinedAtom } from '../latex/atom.js';
import { TIKZ_PAGE, VERTEX_STYLE, at, inUnits, tikzColour, tikzPicture, tikzScale } from '../latex/tikz.js';
import { itemAtoms } from '../latex/value.js';
import { type Route, layOut } from './layout.js';
import { type Graph, arrowColour } from './whole.js';

const arrow = ({ i, curve: [start, first, last, end] }: Route): string =>
  `\\draw[arrow, f${i}] ${at(start)} .. controls ${at(first)} and ${at(last)} .. ${at(end)};`;

const style = (i: number): string =>
  `f${i}/.style={color=${tikzColour(arrowColour(i))}${i === 0 ? ', dashed' : ''}}`;

/** The vertices are named b0, b1, …, and the arrows of node i have the style fi. */
export function tikzGraph({ vertices, arrows }: Graph): string {
  const atoms = vertices.map((b) => inUnits(joinedAtom(itemAtoms(b))));
  const { boxes, routes, ...size } = layOut(atoms, arrows, TIKZ_PAGE);
  const options = [
    tikzScale(size),
    VERTEX_STYLE,
    'arrow/.style={-stealth, semithick}',
    'number/.style={fill=white, inner sep=1pt, font=\\scriptsize}',
    ...[...new Set(arrows.map(({ i }) => i))].sort((x, y) => x - y).map(style),
  ];
  return tikzPicture(options, [
    ...routes.map(arrow),
    ...routes.map(({ i, label }) => `\\node[f${i}, number] at ${at(label)} {$${i}$};`),
    // Last, since an arrow through a letter would look like a bar.
    ...boxes.map((box, index) => `\\node[vertex] (b${index}) at ${at(box)} {$${atoms[index].tex}$};`),
  ]);
}
