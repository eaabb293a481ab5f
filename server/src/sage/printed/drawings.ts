// What pp() prints: the rows of each factor under each other, with (X) between the factors on the first line.
import { type FoundLetter, type FoundPath, spanning } from '../found.js';
import { type Line, tokensOf } from './lines.js';
import { letterOf } from './nested.js';

/** In the French convention the first row of each factor is its lowest. */
export function printedDrawing(lines: readonly Line[], isFrench: boolean): FoundPath | undefined {
  const tokens = tokensOf(lines, /\(X\)|-?\d+|\S/g);
  const cuts = tokens.filter(({ text, row }) => text === '(X)' && row === 0);
  const factors: FoundLetter[][][] = [[], ...cuts.map(() => [])];
  let place = 0;
  for (const [j, token] of tokens.entries()) {
    if (token.row !== tokens[j - 1]?.row) place = 0;
    while (place < cuts.length && cuts[place].column < token.column) place++;
    if (token === cuts[place]) continue;
    const [letter, rows] = [letterOf(token), factors[place]];
    if (!letter || token.row > rows.length) return undefined;
    (rows[token.row] ??= []).push(letter);
  }
  if (factors.some((rows) => rows.length === 0)) return undefined;
  const tableaux = factors.map((rows) => ({
    rows: isFrench ? rows.toReversed() : rows,
    ...spanning(rows.flat()),
  }));
  return { kind: 'path', tableaux, ...spanning(tableaux) };
}
