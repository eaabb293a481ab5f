// Filling and dropping, §3.4. With `shift` 1 these are the maps F̂ and D̂, which read i as i − 1.
import type { Column } from '../../crystal/crystal.js';
import { distance } from '../../crystal/admissibility.js';

/** Sorts letters downwards; n and n̄ keep the order they had. */
function sortLetters(n: number, letters: Column): Column {
  const place = (letter: number): number => (letter > 0 ? letter : 2 * n + letter);
  return letters.toSorted((x, y) => place(x) - place(y));
}

/** F_k. The heights of the column and of the result must differ by an even number. */
export function fill(n: number, k: number, column: Column, shift = 0): Column {
  let filled = column;
  for (let i = shift + 1, j = 1; filled.length < k && i < n; i++) {
    if (filled.includes(i) || filled.includes(-i)) continue;
    const candidate = sortLetters(n, [...filled, i, -i]);
    const excess = (p: number): number => (distance(candidate, p) ?? 0) - (p - shift + j);
    if (excess(i) >= 0 && candidate.every((a) => a <= i || a === n || excess(a) <= 0)) {
      filled = candidate;
      j++;
    }
  }
  return filled;
}

/** D_k. Every distance is measured in the column as given, not in the partly dropped one. */
export function drop(n: number, column: Column, shift = 0): Column {
  const dropped: number[] = [];
  for (const i of column) {
    if (i < 0 || i === n) break;
    if ((distance(column, i) ?? 0) >= i - shift + dropped.length + 1) dropped.push(i);
  }
  return dropped.length === 0 ? column : column.filter((letter) => !dropped.includes(Math.abs(letter)));
}

/** The dual of §3.6 on one column. For odd n it fixes the letters n and n̄. */
export const dualColumn = (n: number, column: Column): Column =>
  column.map((letter) => (n % 2 === 1 && Math.abs(letter) === n ? letter : -letter)).reverse();
