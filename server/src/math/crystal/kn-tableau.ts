// Kashiwara–Nakashima tableaux: what filled rectangles stand for. They have the classical structure only.
import { type Algebra, alphabetOf, rulesOf } from '../algebra.js';
import { interval } from '../backtrack.js';
import { type Weight, sameNumbers } from '../cartan/cartan.js';
import { toEpsilon } from '../cartan/epsilon.js';
import type { Column, Crystal, Tableau } from './crystal.js';
import { highest, lower, raise } from './highest.js';
import { type Tensor, single, weight } from './tensor.js';
import { type Classical, Words } from './word.js';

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

const sameColumns = (x: readonly Column[], y: readonly Column[]): boolean =>
  x.length === y.length && x.every((column, j) => sameNumbers(column, y[j]));

export const sameKn = (x: KnTableau, y: KnTableau): boolean => sameColumns(x.columns, y.columns);

/** The tensor product of its columns, which has the same classical structure. */
export const knAsTensor = ({ algebra, columns }: Omit<KnTableau, 'flat'>): Tensor<Classical> => ({
  algebra,
  factors: columns.map(({ length }) => new Words(alphabetOf(algebra), length)),
  tableaux: columns,
});

/** The highest weight tableau of a weight, with the letter i all along row i. A spinor weight has none. */
function highestColumns({ cartan }: Algebra, lambda: Weight): Column[] | undefined {
  const rows = toEpsilon(cartan, lambda);
  if (!rows.every(Number.isInteger)) return undefined;
  return interval(1, rows[0]).map((j) =>
    rows.flatMap((length, index) => (Math.abs(length) >= j ? [Math.sign(length) * (index + 1)] : [])),
  );
}

/** Whether columns make a tableau: whether they raise to the highest weight one of their shape. */
export function isKnTableau(algebra: Algebra, columns: readonly Column[]): boolean {
  const top = highest(knAsTensor({ algebra, columns }));
  return sameColumns(top.tableaux, highestColumns(algebra, weight(top)) ?? []);
}

/** The dropping map by its definition: the isomorphism of b's classical component. */
export function dropByRaising(crystal: Crystal, b: Tableau): readonly Column[] | undefined {
  const { algebra } = crystal;
  const { end, route } = raise(single(crystal, b));
  const columns = highestColumns(algebra, weight(end));
  return columns && lower(knAsTensor({ algebra, columns }), route).tableaux;
}

/** Its inverse, if the crystal has a component of that shape. */
export function fillByRaising(crystal: Crystal, columns: readonly Column[]): Tableau | undefined {
  const { end, route } = raise(knAsTensor({ algebra: crystal.algebra, columns }));
  const top = crystal.highestOf(weight(end));
  return top && lower(single(crystal, top), route).tableaux[0];
}

/** The tableau that an element of one factor stands for. An odd number of spinor columns has none. */
export function dropFilling(crystal: Crystal, b: Tableau): KnTableau | undefined {
  const columns = crystal.drop(b);
  return columns && { algebra: crystal.algebra, columns, flat: crystal.s === 1 };
}

/** Fₖ: the filled column of height k that a tableau stands for, if there is one. */
export function fillColumn(k: number, { algebra, columns }: KnTableau): Tensor | undefined {
  const crystal = rulesOf(algebra).filledColumns(k, columns[0]);
  const filled = crystal?.fill(columns);
  return crystal && filled && single(crystal, filled);
}
