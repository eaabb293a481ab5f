// Kashiwara–Nakashima tableaux: what filled rectangles stand for. They have the classical structure only.
import { type Algebra, rulesOf } from '../algebra.js';
import { sameNumbers } from '../cartan/cartan.js';
import { drop, fill } from '../types/d/filling.js';
import { type Column, type Crystal, columnsOf } from './crystal.js';
import { type Tensor, single } from './tensor.js';

export interface KnTableau {
  readonly algebra: Algebra;
  /** From the left. None is empty, and none is taller than the one before it. */
  readonly columns: readonly Column[];
  /** Whether it is written as one column, `kn[1, 2]`, rather than by rows. Equality ignores this. */
  readonly flat: boolean;
}

export const knColumn = (algebra: Algebra, column: Column): KnTableau => ({
  algebra,
  columns: column.length > 0 ? [column] : [],
  flat: true,
});

export const sameKn = (x: KnTableau, y: KnTableau): boolean =>
  x.columns.length === y.columns.length && x.columns.every((column, j) => sameNumbers(column, y.columns[j]));

/** The crystal of the filled columns that have this one's height, and hold it. */
export const crystalOfFilled = (algebra: Algebra, column: Column): Crystal =>
  algebra.maps.hatted?.crystalOfFilled(column) ?? rulesOf(algebra).shortened(column.length);

/** The tensor product of its columns, which has the same classical structure. */
export const knAsTensor = ({ algebra, columns }: KnTableau): Tensor => ({
  algebra,
  factors: columns.map((column) => crystalOfFilled(algebra, column)),
  tableaux: columns,
});

/** The tableau that an element of one factor stands for. A spinor has none. */
export function dropFilling(crystal: Crystal, b: Column): KnTableau | undefined {
  const [column] = columnsOf(crystal, b);
  return crystal.family === 'spinor'
    ? undefined
    : knColumn(crystal.algebra, drop(crystal.algebra.rank, column));
}

/** Fₖ: the filled column of height k that a tableau stands for, if there is one. */
export function fillColumn(k: number, { algebra, columns: [column = []] }: KnTableau): Tensor | undefined {
  if (k < column.length || (k - column.length) % 2 !== 0) return undefined;
  const filled = fill(algebra.rank, k, column);
  return single(crystalOfFilled(algebra, filled), filled);
}
