// From what is found in SageMath's text to a value: in which crystal it lies, and whether it is valid there.
import { alphabetOf } from '../math/algebra.js';
import { rigged } from '../math/bijection/phi.js';
import { typeD } from '../math/types/d/algebra.js';
import { isUpsideDown } from '../math/crystal/admissibility.js';
import { type Product, sameProduct } from '../math/crystal/crystal.js';
import { kirillovReshetikhin } from '../math/types/d/families.js';
import { type Tensor, concat } from '../math/crystal/tensor.js';
import { vacancies } from '../math/rigged/configuration.js';
import { checkedColumn, checkedRigged, numeral } from '../language/evaluation/from-numbers.js';
import { LIMITS } from '../language/limits.js';
import { clipped, counted, productText, vacancyName } from '../language/notation.js';
import { Failure, fail } from '../language/problem.js';
import { type Value, checkFactorCount, element } from '../language/values.js';
import type { Found, FoundColumn, FoundPartition } from './found.js';
import { refuseDropped } from './printed-paths.js';

export const productOf = (n: number, heights: readonly number[]): Product => ({
  algebra: typeD(n),
  factors: heights.map((k) => kirillovReshetikhin(n, k)),
});

export const shortProduct = (B: Product): string => clipped(productText(B), 120);

function columnOf(n: number, column: FoundColumn, call?: boolean): Tensor {
  const height = column.letters.length;
  if (height === n - 1) {
    const message = `In D${n} SageMath has columns of height 1 to ${n - 2}, and ${n} for a spinor; this has ${height} letters.`;
    fail(column, 'column-height', message);
  }
  try {
    return checkedColumn(typeD(n), column.letters, column);
  } catch (error) {
    const isOutOfOrder = error instanceof Failure && error.problems[0].code === 'column-order';
    const letters = column.letters.map(({ value }) => Number(value));
    if (!call || !isOutOfOrder || !isUpsideDown(alphabetOf(typeD(n)), letters)) throw error;
    fail(
      column,
      'column-order',
      'In a pathlist each column runs from bottom to top, and this one runs from top to bottom.',
    );
  }
}

export function pathOf(found: Extract<Found, { kind: 'path' }>, n: number, B?: Product): Value {
  if (found.doubtful && B?.factors.length !== 1) refuseDropped(found);
  checkFactorCount(found.columns.length);
  const path = concat(
    typeD(n),
    found.columns.map((column) => columnOf(n, column, found.call)),
  );
  if (B && !sameProduct(B, path))
    fail(found, 'crystal-mismatch', `This path lies in ${shortProduct(path)}, not in ${shortProduct(B)}.`);
  return element(path);
}

/** SageMath's numbers are compared first: a wrong crystal would otherwise show as some other fault. */
function withRiggings(partitions: readonly FoundPartition[], B: Product) {
  const lengths = partitions.map(({ strings }) =>
    strings.map(({ length }) => ({
      length: Math.max(0, Math.min(Number(length.value), LIMITS.count)),
      rigging: 0,
    })),
  );
  const p = vacancies(rigged(B, lengths));
  return partitions.map((partition, a) => ({
    ...partition,
    strings: partition.strings.map((string, row) => {
      const [ours, { vacancy, rigging }] = [BigInt(p[a][row]), string];
      if (vacancy && vacancy.value !== ours) {
        const name = vacancyName(a + 1, lengths[a][row].length);
        const message = `SageMath has the vacancy number ${name} = ${clipped(String(vacancy.value))}, and in ${shortProduct(B)} it is ${ours}: the factors are others, or strings are missing.`;
        fail(vacancy, 'vacancy-mismatch', message);
      }
      return { ...string, rigging: rigging ?? numeral(ours, string) };
    }),
  }));
}

export function checkPartitionCount(found: Extract<Found, { kind: 'rc' }>, n: number): void {
  const count = found.partitions.length;
  // SageMath takes partition_list=[] for the empty configuration.
  if (count !== n && count > 0)
    fail(
      found,
      'partition-count',
      `A rigged configuration of D${n} has ${n} partitions, and this has ${counted(count, 'partition')}.`,
    );
}

export function riggedOf(found: Extract<Found, { kind: 'rc' }>, B: Product): Value {
  const { start, end, partitions } = found;
  const all = Array.from(
    { length: B.algebra.rank },
    (_, a) => partitions.at(a) ?? { strings: [], start, end },
  );
  try {
    return checkedRigged(B, withRiggings(all, B), found);
  } catch (error) {
    const first = error instanceof Failure ? error.problems[0] : undefined;
    if (first?.code !== 'rigging-negative' && first?.code !== 'weight-not-dominant') throw error;
    fail(
      first,
      first.code,
      `${first.message} Crys has only the highest weight ones of SageMath’s rigged configurations.`,
    );
  }
}
