import { describe, expect, test } from 'vitest';
import { dimension } from '../../server/src/math/cartan/dimension.js';
import { branchings, routeAt, weightAfter } from '../../server/src/math/cartan/patterns.js';

/** A classical type from its simple roots in ε coordinates, with the crystal of its letters as arrows. */
function classicalType(classical, rank) {
  const n = rank;
  const last = { A: { [n]: 1, [n + 1]: -1 }, B: { [n]: 1 }, C: { [n]: 2 }, D: { [n - 1]: 1, [n]: 1 } }[
    classical
  ];
  const root = (i) => (i < n ? { [i]: 1, [i + 1]: -1 } : last);
  const form = (x, y) => Object.keys(x).reduce((total, k) => total + x[k] * (y[k] ?? 0), 0);
  const entry = (i, j) => (2 * form(root(i), root(j))) / form(root(i), root(i));
  const matrix = Array.from({ length: n + 1 }, (_, i) =>
    Array.from({ length: n + 1 }, (_, j) => entry(i, j)),
  );
  return { classical, rank, entry: (i, j) => matrix[i][j] };
}

function* allRoutes(cartan, weight, k = 1) {
  if (k > cartan.rank) return yield [];
  for (const route of branchings(cartan, k, weight))
    for (const rest of allRoutes(cartan, weightAfter(cartan, weight, route), k + 1))
      yield [...route, ...rest];
}

/** Littelmann's root operator on a path, cut into steps so short that it turns only between them. */
function lowerPath(cartan, steps, i, unit) {
  const heights = [0];
  for (const step of steps) heights.push(heights.at(-1) + step[i - 1]);
  const least = Math.min(...heights);
  if (heights.at(-1) - least < unit) return undefined;
  const from = heights.lastIndexOf(least);
  const to = heights.findIndex((height, t) => t > from && height >= least + unit);
  if (heights[to] !== least + unit) throw new Error('The steps are too long.');
  const reflect = (step) => step.map((c, j) => c - step[i - 1] * cartan.entry(j + 1, i));
  return steps.map((step, t) => (t >= from && t < to ? reflect(step) : step));
}

const CASES = [
  ['A', [3], 4],
  ['A', [1, 0, 2], 36],
  ['A', [1, 1, 0, 1], 175],
  ['B', [3], 4],
  ['B', [1, 2], 35],
  ['B', [1, 0, 1], 48],
  ['B', [0, 1, 2], 378],
  ['C', [2], 3],
  ['C', [2, 1], 35],
  ['C', [1, 1, 1], 512],
  ['D', [0, 2, 0, 0], 300],
  ['D', [1, 0, 1, 1], 350],
  ['D', [0, 0, 2, 1], 224],
  ['D', [1, 0, 0, 0, 1], 144],
];

describe.each(CASES)('B(λ) of type %s with λ = %j', (letter, lambda, size) => {
  const cartan = classicalType(letter, lambda.length);
  const routes = [...allRoutes(cartan, lambda)];

  test('has its known dimension', () => expect(dimension(cartan, lambda)).toBe(BigInt(size)));

  test('has one route to each element of the path model', () => {
    // A concatenation of fundamental weights turns only at halves in these types.
    const top = lambda.flatMap((c, a) => Array(2 * c).fill(lambda.map((_, b) => Number(a === b))));
    const ends = routes.map((route) => {
      let path = top;
      for (const { i, times } of route)
        for (let t = 0; t < times; t++) path = path && lowerPath(cartan, path, i, 2);
      return path?.join(' ');
    });
    expect(ends).not.toContain(undefined);
    expect([ends.length, new Set(ends).size]).toEqual([size, size]);
  });

  test('is unranked in the order of the branchings', () => {
    expect(routes.map((_, index) => routeAt(cartan, lambda, BigInt(index)))).toEqual(routes);
  });
});

test('the last place of a large crystal is its lowest weight', () => {
  for (const letter of 'BC') {
    const cartan = classicalType(letter, 8);
    const lambda = [0, 3, 0, 0, 10, 0, 0, 2];
    const route = routeAt(cartan, lambda, dimension(cartan, lambda) - 1n);
    expect(weightAfter(cartan, lambda, route)).toEqual(lambda.map((c) => 0 - c));
  }
});
