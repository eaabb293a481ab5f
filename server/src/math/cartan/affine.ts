// The Cartan data of a diagram, worked out from its row in diagrams.ts.
import { interval } from '../backtrack.js';
import { oneEach } from '../memo.js';
import type { Cartan, FiniteType, Folding, Kac, Roots, Weight } from './cartan.js';
import { type Folded, SERIES, type Series, type SimplyLaced, kacName, kacOf } from './diagrams.js';

type Matrix = Int8Array[];

const sum = (terms: readonly number[]): number => terms.reduce((x, y) => x + y, 0);

function fromEdges({ edges, levels }: SimplyLaced): Matrix {
  const matrix = levels.map((_, i) => new Int8Array(levels.length).fill(2, i, i + 1));
  for (const [i, j] of edges) matrix[i][j] = --matrix[j][i];
  return matrix;
}

const fromFolding = (ambient: Cartan, { orbits, gamma }: Folded): Matrix =>
  orbits.map(([first], i) =>
    Int8Array.from(
      orbits,
      (orbit, j) => (gamma[j] * sum(orbit.map((k) => ambient.entry(first, k)))) / gamma[i],
    ),
  );

function foldingOf(ambient: Cartan, { orbits, gamma, halfNode }: Omit<Folded, 'ambient'>): Folding {
  const nodes = orbits.map((orbit, a) => {
    const isHalf = halfNode && a === orbits.length - 1;
    const links = a === 0 ? [] : ambient.neighbours(orbit[0]);
    return {
      orbit,
      gamma: gamma[a],
      lengths: isHalf ? 1 : gamma[a],
      riggings: isHalf ? 2 : gamma[a],
      links: links.map((k) => orbits.findIndex((other) => other.includes(k))),
    };
  });
  return { ambient, nodes };
}

/** Some level is 1 in every diagram. */
function foldedLevels({ ambient, nodes }: Folding): number[] {
  const levels = nodes.map(({ orbit, gamma }) => gamma * sum(orbit.map((k) => ambient.levels[k])));
  const least = Math.min(...levels);
  return levels.map((level) => level / least);
}

/** The inverse of the classical Cartan matrix, as whole numbers over its determinant. */
function classicalInverse(matrix: Matrix): { rows: number[][]; determinant: number } {
  const n = matrix.length - 1;
  const rows = interval(1, n).map((i) => [
    ...matrix[i].slice(1),
    ...interval(1, n).map((j) => Number(i === j)),
  ]);
  let determinant = 1;
  for (let i = 0; i < n; i++) {
    const pivot = rows[i][i];
    determinant *= pivot;
    rows[i] = rows[i].map((value) => value / pivot);
    for (const row of rows) {
      const factor = row === rows[i] ? 0 : row[i];
      if (factor !== 0) for (let k = i; k <= n + i; k++) row[k] -= factor * rows[i][k];
    }
  }
  determinant = Math.round(determinant);
  return {
    rows: rows.map((row) => row.slice(n).map((value) => Math.round(value * determinant))),
    determinant,
  };
}

class AffineCartan implements Cartan {
  readonly name: string;
  readonly kac: Kac;
  readonly classical: FiniteType;
  readonly folding: Folding;
  readonly levels: readonly number[];
  private readonly matrix: Matrix;
  private readonly joined: number[][];
  private inverse?: ReturnType<typeof classicalInverse>;

  constructor(
    series: Series,
    readonly rank: number,
  ) {
    this.kac = kacOf(series, rank);
    this.name = kacName(this.kac);
    this.classical = series.classical;
    const diagram = series.diagram(rank);
    const nodes = interval(0, rank);
    const ambient = 'edges' in diagram ? this : untwisted(...diagram.ambient);
    this.matrix = 'edges' in diagram ? fromEdges(diagram) : fromFolding(ambient, diagram);
    this.joined = nodes.map((i) => nodes.filter((j) => j > 0 && this.matrix[i][j] < 0));
    const unfolded = { orbits: nodes.map((i) => [i]), gamma: nodes.map(() => 1) };
    this.folding = foldingOf(ambient, 'edges' in diagram ? unfolded : diagram);
    this.levels = 'edges' in diagram ? diagram.levels : foldedLevels(this.folding);
  }

  entry(i: number, j: number): number {
    return this.matrix[i][j];
  }

  neighbours(a: number): readonly number[] {
    return this.joined[a];
  }

  rootCoordinates(weight: Weight): Roots {
    const { rows, determinant } = (this.inverse ??= classicalInverse(this.matrix));
    return rows.map((row) => {
      let total = 0;
      for (let a = 0; a < row.length; a++) total += row[a] * weight[a];
      return total / determinant;
    });
  }
}

const inSeries = oneEach((index: number, n: number): Cartan => new AffineCartan(SERIES[index], n));

export const cartanOf = (series: Series, n: number): Cartan => inSeries(SERIES.indexOf(series), n);

export const untwisted = (letter: FiniteType, n: number): Cartan =>
  inSeries(
    SERIES.findIndex((series) => series.letter === letter && series.twist === 1),
    n,
  );
