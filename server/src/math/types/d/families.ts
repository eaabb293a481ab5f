import { parityBreak } from './admissibility.js';
import { columnCrystal } from './column-crystal.js';
import type { Column, Crystal, Family } from '../../crystal/crystal.js';
import { hatCrystal, hatbarCrystal } from './hatted-crystal.js';
import { rectangleCrystal } from './rectangles.js';
import { nodeOfSpinor, spinorCrystal } from './spinor-crystal.js';

/** B^{r,s} for 1 ≤ r ≤ n. */
export const kirillovReshetikhin = (n: number, r: number, s = 1): Crystal =>
  s > 1 ? rectangleCrystal(n, r, s) : (r <= n - 2 ? columnCrystal : spinorCrystal)(n, r);

/** B̂^{k,1} for 1 ≤ k ≤ n, which is B^{k,1} for k ≤ n − 2. */
export const hatOrColumn = (n: number, k: number): Crystal => (k <= n - 2 ? columnCrystal : hatCrystal)(n, k);

/** The crystal of width s that an admissible column of a family belongs to. */
export function crystalOfColumn(n: number, family: Family, column: Column, s: number): Crystal {
  if (family === 'hatbar') return hatbarCrystal(n);
  if (family === 'hat') return hatCrystal(n, column.length);
  return kirillovReshetikhin(n, family === 'spinor' ? nodeOfSpinor(column) : column.length, s);
}

/** The crystal of a filled column. One of height n from a lower component fits both; it goes to B̂^{n,1}. */
export const crystalOfFilled = (n: number, column: Column): Crystal =>
  column.length === n && parityBreak(n, column, false) >= 0
    ? hatbarCrystal(n)
    : hatOrColumn(n, column.length);
