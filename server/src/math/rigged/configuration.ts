// Rigged configurations, §4.1, for any affine diagram. The formulas are the paper's, read in the simply laced
// diagram that the given one is folded from; in a simply laced type every scale below is 1.
import { type Cartan, type Weight, zeros } from '../cartan/cartan.js';
import type { Crystal, Product } from '../crystal/crystal.js';

export interface RiggedString {
  readonly length: number;
  /** Whole, but for the strings of odd length at node n of A₂ₙ⁽²⁾†. */
  readonly rigging: number;
}

/** Sorted downwards, by length and then by rigging. */
export type RiggedPartition = readonly RiggedString[];

/** L of (4.1): for each width of factor, ascending, the sum of the weights of one top column of each. */
export type Multiplicities = readonly { readonly width: number; readonly weight: Weight }[];

/** Unless it is highest weight, its riggings and vacancy numbers may be negative. */
export interface RiggedConfiguration {
  readonly cartan: Cartan;
  /** All that a rigged configuration knows of its tensor product. */
  readonly L: Multiplicities;
  readonly partitions: readonly RiggedPartition[];
}

/** A sweep asks for the same factors case after case. */
let last: { factors: readonly Crystal[]; L: Multiplicities } | undefined;

export function multiplicitiesOf({ factors }: Pick<Product, 'factors'>): Multiplicities {
  if (last?.factors === factors) return last.L;
  const byWidth = new Map<number, number[]>();
  for (const { s, columnWeight } of factors) {
    let weight = byWidth.get(s);
    if (!weight) byWidth.set(s, (weight = zeros(columnWeight.length)));
    for (let a = 0; a < weight.length; a++) weight[a] += columnWeight[a];
  }
  const L = [...byWidth].map(([width, weight]) => ({ width, weight })).sort((x, y) => x.width - y.width);
  last = { factors, L };
  return L;
}

/** Σₛ min(i, s) Lₛ⁽ᵃ⁾: the vacancy number when there are no strings. */
export function capacity(L: Multiplicities, a: number, i: number): number {
  let total = 0;
  for (const { width, weight } of L) total += Math.min(i, width) * weight[a - 1];
  return total;
}

export const sortStrings = (strings: readonly RiggedString[]): RiggedPartition =>
  strings.toSorted((x, y) => y.length - x.length || y.rigging - x.rigging);

/** Σⱼ min(i, j) mⱼ: the boxes in the first i columns, when each length j counts `scale` times. */
function boxes(partition: RiggedPartition, i: number, scale: number): number {
  let total = 0;
  for (const { length } of partition) total += Math.min(i, scale * length);
  return total;
}

/** pᵢ⁽ᵃ⁾ of (4.3). */
export function vacancy({ cartan, L, partitions }: RiggedConfiguration, a: number, i: number): number {
  const { nodes } = cartan.folding;
  const { gamma, lengths, riggings, links } = nodes[a];
  let p = gamma * capacity(L, a, i) - 2 * boxes(partitions[a - 1], lengths * i, lengths);
  for (const b of links) p += boxes(partitions[b - 1], lengths * i, nodes[b].lengths);
  return riggings === 1 ? p : p / riggings;
}

/** The vacancy number of every string, computed once for each length. */
export function vacancies(rc: RiggedConfiguration): number[][] {
  return rc.partitions.map((partition, index) => {
    let [known, p] = [0, 0];
    return partition.map(({ length }) =>
      length === known ? p : (p = vacancy(rc, index + 1, (known = length))),
    );
  });
}

/** λ, by (4.2): the vacancy numbers tend to its coefficients. */
export function weight(rc: RiggedConfiguration): Weight {
  const lambda: number[] = [];
  for (let a = 1; a <= rc.cartan.rank; a++) {
    const { gamma, riggings } = rc.cartan.folding.nodes[a];
    lambda.push((vacancy(rc, a, Infinity) * riggings) / gamma);
  }
  return lambda;
}

/** cc(ν, J) of a highest weight one. Summing (5.2) over b and k first leaves ½ (Lₐ − pⱼ⁽ᵃ⁾) for each string. */
export function cocharge(rc: RiggedConfiguration): number {
  const { nodes } = rc.cartan.folding;
  let twice = 0;
  for (let a = 1; a < nodes.length; a++) {
    const { orbit, gamma, riggings } = nodes[a];
    let [known, share] = [0, 0];
    for (const { length, rigging } of rc.partitions[a - 1]) {
      if (length !== known)
        share = gamma * capacity(rc.L, a, length) - riggings * vacancy(rc, a, (known = length));
      twice += orbit.length * (share + 2 * riggings * rigging);
    }
  }
  return twice / (2 * nodes[0].gamma);
}

/** θ of a highest weight one: each rigging J becomes p − J. */
export function theta(rc: RiggedConfiguration): RiggedConfiguration {
  const partitions = rc.partitions.map((partition, index) => {
    const complements: RiggedString[] = [];
    for (let start = 0, end = 0; start < partition.length; start = end) {
      const { length } = partition[start];
      const p = vacancy(rc, index + 1, length);
      while (end < partition.length && partition[end].length === length) end++;
      for (let row = end - 1; row >= start; row--)
        complements.push({ length, rigging: p - partition[row].rigging });
    }
    return complements;
  });
  return { cartan: rc.cartan, L: rc.L, partitions };
}

/** The strings under emb_RC of (4.5) for the factor 2, and under its inverse for ½. */
export const scaled = ({ partitions }: RiggedConfiguration, by: number): RiggedPartition[] =>
  partitions.map((partition) =>
    partition.map(({ length, rigging }) => ({ length: length * by, rigging: rigging * by })),
  );

export const samePartitions = (x: RiggedConfiguration, y: RiggedConfiguration): boolean =>
  x.partitions.every((partition, a) => {
    const other = y.partitions[a];
    return (
      partition.length === other.length &&
      partition.every(({ length, rigging }, j) => length === other[j].length && rigging === other[j].rigging)
    );
  });
