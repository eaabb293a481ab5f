// Rigged configurations, §4.1, for any simply laced Cartan data.
import { type Cartan, type Weight, subtractRoots } from '../cartan/cartan.js';

export interface RiggedString {
  readonly length: number;
  readonly rigging: number;
}

/** Sorted downwards, by length and then by rigging. */
export type RiggedPartition = readonly RiggedString[];

export interface RiggedConfiguration {
  readonly cartan: Cartan;
  /** L of (4.1): all that a rigged configuration knows of its tensor product. */
  readonly L: Weight;
  readonly partitions: readonly RiggedPartition[];
}

export const sortStrings = (strings: readonly RiggedString[]): RiggedPartition =>
  strings.toSorted((x, y) => y.length - x.length || y.rigging - x.rigging);

/** Σⱼ min(i, j) mⱼ: the boxes in the first i columns. */
const boxes = (partition: RiggedPartition, i: number): number =>
  partition.reduce((total, string) => total + Math.min(i, string.length), 0);

/** pᵢ⁽ᵃ⁾ of (4.3). */
export function vacancy({ cartan, L, partitions }: RiggedConfiguration, a: number, i: number): number {
  let p = L[a - 1] - 2 * boxes(partitions[a - 1], i);
  for (const b of cartan.neighbours(a)) p += boxes(partitions[b - 1], i);
  return p;
}

/** The vacancy number of every string, computed once for each length. */
export function vacancies(rc: RiggedConfiguration): number[][] {
  return rc.partitions.map((partition, index) => {
    const byLength = new Map<number, number>();
    return partition.map(({ length }) => {
      const p = byLength.get(length) ?? vacancy(rc, index + 1, length);
      byLength.set(length, p);
      return p;
    });
  });
}

/** λ, by (4.2). */
export function weight({ cartan, L, partitions }: RiggedConfiguration): Weight {
  const sizes = partitions.map((partition) => boxes(partition, Infinity));
  return subtractRoots(cartan, L, sizes);
}

/** cc(ν, J). Summing (5.2) over b and k first leaves ½ (Lₐ − pⱼ⁽ᵃ⁾) for each string. */
export function cocharge(rc: RiggedConfiguration): number {
  const p = vacancies(rc);
  let twice = 0;
  rc.partitions.forEach((partition, a) =>
    partition.forEach(({ rigging }, row) => (twice += rc.L[a] - p[a][row] + 2 * rigging)),
  );
  return twice / 2;
}

/** θ: each rigging J becomes p − J. */
export function theta(rc: RiggedConfiguration): RiggedConfiguration {
  const p = vacancies(rc);
  const partitions = rc.partitions.map((partition, a) =>
    sortStrings(partition.map(({ length, rigging }, row) => ({ length, rigging: p[a][row] - rigging }))),
  );
  return { cartan: rc.cartan, L: rc.L, partitions };
}

/** emb_RC of (4.5) for the factor 2, and its inverse for ½. */
export const scale = ({ cartan, L, partitions }: RiggedConfiguration, by: number): RiggedConfiguration => ({
  cartan,
  L: L.map((value) => value * by),
  partitions: partitions.map((partition) =>
    partition.map(({ length, rigging }) => ({ length: length * by, rigging: rigging * by })),
  ),
});

export const samePartitions = (x: RiggedConfiguration, y: RiggedConfiguration): boolean =>
  x.partitions.every((partition, a) => {
    const other = y.partitions[a];
    return (
      partition.length === other.length &&
      partition.every(({ length, rigging }, j) => length === other[j].length && rigging === other[j].rigging)
    );
  });
