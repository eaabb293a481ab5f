// Every affine diagram, as data: a simply laced one by its edges, any other by the folding of one.
import { interval } from '../backtrack.js';
import type { FiniteType, Kac } from './cartan.js';

export interface SimplyLaced {
  readonly edges: readonly (readonly [number, number])[];
  /** The levels of Λ₀…Λₙ. */
  readonly levels: readonly number[];
}

export interface Folded {
  readonly ambient: readonly [FiniteType, number];
  /** For the nodes 0…n. */
  readonly orbits: readonly (readonly number[])[];
  readonly gamma: readonly number[];
  /** A₂ₙ⁽²⁾ and its dual: at node n lengths stay as they are, and riggings double. */
  readonly halfNode?: boolean;
}

/** The diagrams of one letter and twist, for the ranks n from `least` to `most`. */
export interface Series {
  readonly name: string;
  readonly letter: FiniteType;
  readonly twist: number;
  readonly dual?: boolean;
  readonly classical: FiniteType;
  readonly least: number;
  readonly most?: number;
  /** Kac's subscript is `times · n + plus`. */
  readonly times?: number;
  readonly plus?: number;
  diagram(n: number): SimplyLaced | Folded;
}

const chain = (nodes: readonly number[]): [number, number][] =>
  nodes.slice(1).map((node, j) => [nodes[j], node]);

const cycle = (n: number): SimplyLaced => ({
  edges: chain([...interval(0, n), 0]),
  levels: interval(0, n).map(() => 1),
});

const twoForks = (n: number): SimplyLaced => ({
  edges: [[0, 2], ...chain(interval(1, n - 1)), [n - 2, n]],
  levels: interval(0, n).map((i) => (i < 2 || i > n - 2 ? 1 : 2)),
});

const E_LEVELS = [
  [1, 1, 2, 2, 3, 2, 1],
  [1, 2, 2, 3, 4, 3, 2, 1],
  [1, 2, 3, 4, 6, 5, 4, 3, 2],
];

const typeE = (n: number): SimplyLaced => ({
  edges: [[0, [2, 1, 8][n - 6]], [2, 4], ...chain([1, ...interval(3, n)])],
  levels: E_LEVELS[n - 6],
});

const ofD = (n: number, gamma: number): Folded => ({
  ambient: ['D', n + 1],
  orbits: interval(0, n).map((a) => (a < n ? [a] : [n, n + 1])),
  gamma: interval(0, n).map((a) => (a < n ? gamma : 1)),
});

const ofA = (n: number, first: number, last: number, halfNode = false): Folded => ({
  ambient: ['A', 2 * n - 1],
  orbits: interval(0, n).map((a) => (a === 0 || a === n ? [a] : [a, 2 * n - a])),
  gamma: interval(0, n).map((a) => (a === 0 ? first : a === n ? last : 1)),
  halfNode,
});

const ofE6 = (gamma: number): Folded => ({
  ambient: ['E', 6],
  orbits: [[0], [2], [4], [3, 5], [1, 6]],
  gamma: [gamma, gamma, gamma, 1, 1],
});

const G2: Folded = { ambient: ['D', 4], orbits: [[0], [1, 3, 4], [2]], gamma: [3, 1, 3] };
const TRIALITY: Folded = { ambient: ['D', 4], orbits: [[0], [2], [1, 3, 4]], gamma: [1, 1, 1] };

// prettier-ignore
export const SERIES: readonly Series[] = [
  { name: 'Aₙ⁽¹⁾', letter: 'A', twist: 1, classical: 'A', least: 1, diagram: cycle },
  { name: 'Bₙ⁽¹⁾', letter: 'B', twist: 1, classical: 'B', least: 3, diagram: (n) => ofD(n, 2) },
  { name: 'Cₙ⁽¹⁾', letter: 'C', twist: 1, classical: 'C', least: 2, diagram: (n) => ofA(n, 2, 2) },
  { name: 'Dₙ⁽¹⁾', letter: 'D', twist: 1, classical: 'D', least: 4, diagram: twoForks },
  { name: 'A₂ₙ₋₁⁽²⁾', letter: 'A', twist: 2, classical: 'C', least: 3, times: 2, plus: -1, diagram: (n) => ofD(n, 1) },
  { name: 'A₂ₙ⁽²⁾', letter: 'A', twist: 2, classical: 'C', least: 1, times: 2, diagram: (n) => ofA(n, 1, 2, true) },
  { name: 'A₂ₙ⁽²⁾†', letter: 'A', twist: 2, classical: 'B', least: 1, times: 2, dual: true, diagram: (n) => ofA(n, 2, 1, true) },
  { name: 'Dₙ₊₁⁽²⁾', letter: 'D', twist: 2, classical: 'B', least: 2, plus: 1, diagram: (n) => ofA(n, 1, 1) },
  { name: 'Eₙ⁽¹⁾', letter: 'E', twist: 1, classical: 'E', least: 6, most: 8, diagram: typeE },
  { name: 'F₄⁽¹⁾', letter: 'F', twist: 1, classical: 'F', least: 4, most: 4, diagram: () => ofE6(2) },
  { name: 'G₂⁽¹⁾', letter: 'G', twist: 1, classical: 'G', least: 2, most: 2, diagram: () => G2 },
  { name: 'E₆⁽²⁾', letter: 'E', twist: 2, classical: 'F', least: 4, most: 4, plus: 2, diagram: () => ofE6(1) },
  { name: 'D₄⁽³⁾', letter: 'D', twist: 3, classical: 'G', least: 2, most: 2, plus: 2, diagram: () => TRIALITY },
];

export const kacOf = ({ letter, twist, dual = false, times = 1, plus = 0 }: Series, n: number): Kac => ({
  letter,
  subscript: times * n + plus,
  twist,
  dual,
});

export const kacName = ({ letter, subscript, twist, dual }: Kac): string =>
  `${letter}${subscript}${twist === 1 ? '' : `^(${twist})`}${dual ? '†' : ''}`;

/** The series that a name belongs to, and its n there, which may lie outside the series' ranks. */
export function placeOf({ letter, subscript, twist, dual }: Kac): { series: Series; n: number } | undefined {
  for (const series of SERIES) {
    const n = (subscript - (series.plus ?? 0)) / (series.times ?? 1);
    if (series.letter === letter && series.twist === twist && !series.dual === !dual && Number.isInteger(n))
      return { series, n };
  }
  return undefined;
}
