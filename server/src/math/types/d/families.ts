import { parityBreak } from './admissibility.js';
import { columnCrystal } from './column-crystal.js';
import type { Column, Crystal, Family } from '../../crystal/crystal.js';
import { hatCrystal, hatbarCrystal } from './hatted-crystal.js';
import { crystalOfSpinor, spinorCrystal } from './spinor-crystal.js';

function crystalOf(n: number, family: Family, k: number): Crystal {
  if (family === 'hatbar') return hatbarCrystal(n);
  return { column: columnCrystal, spinor: spinorCrystal, hat: hatCrystal }[family](n, k);
}

/** B^{k,1} for 1 ≤ k ≤ n. */
export const kirillovReshetikhin = (n: number, k: number): Crystal =>
  crystalOf(n, k <= n - 2 ? 'column' : 'spinor', k);

/** B̂^{k,1} for 1 ≤ k ≤ n, which is B^{k,1} for k ≤ n − 2. */
export const hatOrColumn = (n: number, k: number): Crystal => crystalOf(n, k <= n - 2 ? 'column' : 'hat', k);

/** The crystal that an admissible column of a family belongs to. */
export const crystalOfColumn = (n: number, family: Family, column: Column): Crystal =>
  family === 'spinor' ? crystalOfSpinor(column) : crystalOf(n, family, column.length);

/** The crystal of a filled column. One of height n from a lower component fits both; it goes to B̂^{n,1}. */
export const crystalOfFilled = (n: number, column: Column): Crystal =>
  column.length === n && parityBreak(n, column, false) >= 0
    ? hatbarCrystal(n)
    : hatOrColumn(n, column.length);
