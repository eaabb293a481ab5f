import { type Cartan, type Weight, zeros } from '../cartan/cartan.js';

/** `3` is the letter 3 and `-3` is 3̄. */
export type Letter = number;

/** Letters from top to bottom. The paper's word runs the other way. */
export type Column = readonly Letter[];

/** B^{k,1} for k ≤ n − 2, the two spinor crystals, B̂^{k,1} for k = n − 1, n, and the barred B̂^{n,1}. */
export type Family = 'column' | 'spinor' | 'hat' | 'hatbar';

/** One tensor factor. There is one object per crystal, so `===` compares them. Nodes i run over 0…n. */
export interface Crystal {
  readonly cartan: Cartan;
  readonly family: Family;
  readonly k: number;
  /** u(B): the highest weight element of the top classical component. */
  readonly generator: Column;
  /** The weight of u(B): this factor's share of L in (4.1). */
  readonly topWeight: Weight;
  size(): bigint;
  /** The elements b, or those with φᵢ(b) ≤ boundᵢ for i = 1…n, in dictionary order from the bottom up. */
  elements(bound?: Weight): Iterable<Column>;
  weight(b: Column): Weight;
  epsilon(i: number, b: Column): number;
  varphi(i: number, b: Column): number;
  e(i: number, b: Column): Column | undefined;
  f(i: number, b: Column): Column | undefined;
  /** The intrinsic energy D_B of §5. */
  energy(b: Column): number;
}

/** A tensor product of crystals, leftmost factor first. It may have no factors. */
export interface Product {
  readonly cartan: Cartan;
  readonly factors: readonly Crystal[];
}

/** L of (4.1). */
export function topWeight({ cartan, factors }: Product): Weight {
  const total = zeros(cartan.rank);
  for (const factor of factors) for (let a = 0; a < total.length; a++) total[a] += factor.topWeight[a];
  return total;
}

export const sameProduct = (x: Product, y: Product): boolean =>
  x.factors.length === y.factors.length && x.factors.every((factor, j) => factor === y.factors[j]);

/** How often each crystal occurs, in order of first occurrence. */
export function multiplicities(factors: readonly Crystal[]): Map<Crystal, number> {
  const counts = new Map<Crystal, number>();
  for (const factor of factors) counts.set(factor, (counts.get(factor) ?? 0) + 1);
  return counts;
}

/** A short string that identifies a column, for use as the key of a map. */
export const columnKey = (column: Column): string => String.fromCharCode(...column);
