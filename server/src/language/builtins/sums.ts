import { type Product, topWeight } from '../../math/crystal/crystal.js';
import { qBinomial } from '../../math/sums/binomial.js';
import { M } from '../../math/sums/fermionic.js';
import { type Polynomial } from '../../math/sums/polynomial.js';
import { TransferMatrix } from '../../math/sums/transfer-matrix.js';
import { checkPolynomialSize, log2 } from '../evaluation/arithmetic.js';
import { Refusal } from '../problem.js';
import { polynomial } from '../values.js';
import { builtin } from './builtin.js';
import { aCrystal, aWeight, anInteger, dominantWeight } from './parameters.js';

const MOST_KEPT_ENTRIES = 100_000;

/** X is usually asked for one λ after another, so the last product's matrix is kept while it is small. */
let kept: { B: Product; matrix: TransferMatrix } | undefined;

function withMatrix(B: Product, use: (matrix: TransferMatrix) => Polynomial): Polynomial {
  const matrix = kept?.B === B ? kept.matrix : new TransferMatrix(B);
  kept = undefined;
  const result = use(matrix);
  if (matrix.size <= MOST_KEPT_ENTRIES) kept = { B, matrix };
  return result;
}

export const SUMS = [
  builtin({
    name: 'X',
    parameters: [aCrystal, aWeight],
    help: 'The one-dimensional sum: q to the energy, summed over the paths of weight λ. A transfer matrix computes it.',
    paper: '§5.1',
    example: 'X(B(1,1)^3, Λ1 + Λ2) == q^2 + q',
    run: ([B, lambda]) => polynomial(withMatrix(B, (matrix) => matrix.X(dominantWeight(B, lambda)))),
  }),
  builtin({
    name: 'M',
    parameters: [aCrystal, aWeight],
    help: 'The fermionic formula: over the configurations ν of weight λ, the sum of q to the cc(ν) times the q-binomials [m + p over m].',
    paper: '§5.1, Theorem 5.3',
    example: 'M(B(1,1)^2 ⊗ B(2,1), Λ2) == q^4 + q^3 + 2q^2',
    run: ([B, lambda]) => polynomial(M(B.algebra.cartan, topWeight(B), dominantWeight(B, lambda))),
  }),
  builtin({
    name: 'qbinomial',
    parameters: [anInteger('m'), anInteger('k')],
    help: 'The q-binomial coefficient [m over k]; 0 unless 0 ≤ k ≤ m.',
    paper: '§5.1',
    example: 'qbinomial(4, 2) == q^4 + q^3 + 2q^2 + q + 1',
    run([m, k]) {
      if (m < 0n)
        throw new Refusal('wrong-arguments', 'In qbinomial(m, k), m cannot be negative.', { argument: 0 });
      if (k < 0n || k > m) return polynomial([]);
      if (k === 0n || k === m) return polynomial([1n]);
      const height = Number(k < m - k ? k : m - k);
      checkPolynomialSize(Number(k * (m - k)), Math.min(Number(m), height * log2(m)));
      return polynomial(qBinomial(Number(m), Number(k)));
    },
  }),
];
