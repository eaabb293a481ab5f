// The signature rule of §2.2, which is opposite to Kashiwara's.
import { backtrack } from '../backtrack.js';
import { type Cartan, type Weight, sameNumbers, zeros } from '../cartan/cartan.js';
import { type Column, type Crystal, type Product, multiplicities, sameProduct } from './crystal.js';

/** An element of a tensor product: one column per factor, leftmost first. */
export interface Tensor extends Product {
  readonly columns: readonly Column[];
}

export const single = (crystal: Crystal, column: Column): Tensor => ({
  cartan: crystal.cartan,
  factors: [crystal],
  columns: [column],
});

export const withColumns = ({ cartan, factors }: Product, columns: readonly Column[]): Tensor => ({
  cartan,
  factors,
  columns,
});

export const slice = (b: Tensor, start: number, end?: number): Tensor => ({
  cartan: b.cartan,
  factors: b.factors.slice(start, end),
  columns: b.columns.slice(start, end),
});

export const concat = (cartan: Cartan, parts: readonly Tensor[]): Tensor => ({
  cartan,
  factors: parts.flatMap((part) => part.factors),
  columns: parts.flatMap((part) => part.columns),
});

/** Replaces each factor by a tensor product. */
export const mapFactors = (b: Tensor, map: (crystal: Crystal, column: Column) => Tensor): Tensor =>
  concat(
    b.cartan,
    b.factors.map((crystal, j) => map(crystal, b.columns[j])),
  );

export const sameTensor = (x: Tensor, y: Tensor): boolean =>
  sameProduct(x, y) && x.columns.every((column, j) => sameNumbers(column, y.columns[j]));

export function weight({ cartan, factors, columns }: Tensor): Weight {
  const total = zeros(cartan.rank);
  factors.forEach((crystal, j) => crystal.weight(columns[j]).forEach((value, a) => (total[a] += value)));
  return total;
}

/** How many + each factor keeps in the reduced i-signature. */
function unmatchedPlus(i: number, { factors, columns }: Tensor): number[] {
  const kept = factors.map(() => 0);
  for (let j = factors.length - 1, open = 0; j >= 0; j--) {
    const plus = factors[j].epsilon(i, columns[j]);
    kept[j] = Math.max(0, plus - open);
    if (j > 0) open = Math.max(0, open - plus) + factors[j].varphi(i, columns[j]);
  }
  return kept;
}

/** How many − each factor keeps in the reduced i-signature. */
function unmatchedMinus(i: number, { factors, columns }: Tensor): number[] {
  const kept = factors.map(() => 0);
  for (let j = 0, open = 0; j < factors.length; j++) {
    const minus = factors[j].varphi(i, columns[j]);
    kept[j] = Math.max(0, minus - open);
    if (j < factors.length - 1) open = Math.max(0, open - minus) + factors[j].epsilon(i, columns[j]);
  }
  return kept;
}

const total = (counts: readonly number[]): number => counts.reduce((x, y) => x + y, 0);

export const epsilon = (i: number, b: Tensor): number => total(unmatchedPlus(i, b));

export const varphi = (i: number, b: Tensor): number => total(unmatchedMinus(i, b));

/** Applies eᵢ or fᵢ up to `most` times, in one pass over the signature. Says how often it acted. */
export function act(
  operator: 'e' | 'f',
  i: number,
  b: Tensor,
  most: number,
): { result: Tensor; times: number } {
  const kept = operator === 'e' ? unmatchedPlus(i, b) : unmatchedMinus(i, b);
  let columns: Column[] | undefined;
  let times = 0;
  for (let step = 0; step < kept.length && times < most; step++) {
    const j = operator === 'e' ? step : kept.length - 1 - step;
    for (let left = kept[j]; left > 0 && times < most; left--, times++) {
      columns ??= b.columns.slice();
      const crystal = b.factors[j];
      columns[j] = (operator === 'e' ? crystal.e(i, columns[j]) : crystal.f(i, columns[j])) as Column;
    }
  }
  return { result: columns ? withColumns(b, columns) : b, times };
}

function once(operator: 'e' | 'f', i: number, b: Tensor): Tensor | undefined {
  const { result, times } = act(operator, i, b, 1);
  return times === 1 ? result : undefined;
}

export const e = (i: number, b: Tensor): Tensor | undefined => once('e', i, b);

export const f = (i: number, b: Tensor): Tensor | undefined => once('f', i, b);

/** Every element, in dictionary order with the leftmost factor first. */
export function* elements(product: Product): Generator<Tensor> {
  for (const columns of backtrack<Column>((prefix) => product.factors[prefix.length]?.elements())) {
    yield withColumns(product, columns.slice());
  }
}

export function countElements(product: Product): bigint {
  let count = 1n;
  for (const [crystal, times] of multiplicities(product.factors)) count *= crystal.size() ** BigInt(times);
  return count;
}

/** The element at a place of `elements`, from 0, found without passing those before it. */
export function elementAt(product: Product, index: bigint): Tensor | undefined {
  const columns = product.factors.map((crystal) => crystal.generator);
  let rest = index;
  for (let j = columns.length - 1; j >= 0 && rest > 0n; j--) {
    const size = product.factors[j].size();
    let skip = rest % size;
    rest /= size;
    for (columns[j] of product.factors[j].elements()) if (skip-- === 0n) break;
  }
  return rest === 0n ? withColumns(product, columns) : undefined;
}
