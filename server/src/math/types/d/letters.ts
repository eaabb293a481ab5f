import type { Column, Letter } from '../../crystal/crystal.js';

/** The place of a letter in 1 < 2 < … < n, n̄ < … < 1̄. The incomparable n and n̄ share theirs. */
export const place = (n: number, letter: Letter): number => (letter > 0 ? letter : 2 * n + letter);

/** Condition 1 of (3.1) for two neighbours. */
export const mayStandAbove = (n: number, upper: Letter, lower: Letter): boolean =>
  place(n, upper) < place(n, lower) || (upper === -lower && Math.abs(upper) === n);

/** dist(p̄, p) of §3.2, or `undefined` when the column lacks one of the two. */
export function distance(column: Column, p: number): number | undefined {
  const [a, b] = [column.indexOf(p), column.indexOf(-p)];
  return a < 0 || b < 0 ? undefined : column.length + 1 + a - b;
}

/** Sorts letters downwards; n and n̄ keep the order they had. */
export const sortLetters = (n: number, letters: Column): Column =>
  letters.slice().sort((x, y) => place(n, x) - place(n, y));
