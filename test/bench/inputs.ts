import { highest } from '../../server/src/math/crystal/highest.js';
import { product } from '../support/products.js';
import { randomColumn, randomSource } from '../support/random.js';

/** A seeded element whose factors are drawn from all of B^{1,1}…B^{n,1}, or are the given ones. */
export function randomElement(n, factorsOrLength, seed) {
  const below = randomSource(seed);
  const factors = Array.isArray(factorsOrLength)
    ? factorsOrLength
    : Array.from({ length: factorsOrLength }, () => 1 + below(n));
  const B = product(n, factors);
  return { ...B, tableaux: B.factors.map((crystal) => randomColumn(crystal, below(2 ** 30))) };
}

export const randomPath = (n, length, seed) => highest(randomElement(n, length, seed));

export const asData = (b) => ({
  n: b.algebra.rank,
  factors: b.factors.map(({ r }) => r),
  columns: b.tableaux,
});
