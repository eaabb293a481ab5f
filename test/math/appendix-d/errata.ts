// Where a row of Appendix D is wrong, and what is right there. docs/appendix-d.md explains each.
import { CASES } from './tables.js';

/** Case 3 is case 4 with q = p + 1, and case 4 has the rows that case 3 lacks. */
const asInCase4 = (row) => ({
  R: CASES['4'].rows[row - 1][1],
  H: CASES['4'].rows[row - 1][2],
  with: { q: 'p+1' },
});

/** By case and row. `smallest` is the first failure by rank: n, then u′ ⊗ u. */
export const ERRATA = {
  '1.1': { when: 'K == k', R: CASES['1'].pair, H: 'K-l+1', smallest: [4, [[-1], [1]]] },
  '2a.4': {
    when: '(k-K+2*l+1)/2 < b',
    R: '1..(k-K+2*l-1)/2 | ~b..~b | ~(k-K+2*l-1)/2..~r ⊗ 1..(K+b)/2 | ~(K+b)/2..~b+1',
    smallest: [
      7,
      [
        [1, 2, -2, -1],
        [1, 2, 3, 4, -4],
      ],
    ],
  },
  '2b.2': {
    when: 'true',
    R: '1..b-1 | b+1..(k-K+2*l+1)/2 | ~(k-K+2*l+1)/2..~r | ~b-1..~q ⊗ 1..(K+b)/2 | ~(K+b)/2..~b+1',
    smallest: [
      9,
      [
        [1, 2, 3, 4, -4, -1],
        [1, 2, 3, 4, -4, -3, -2],
      ],
    ],
  },
  '3.2': {
    when: 'p > k-2*d',
    ...asInCase4(4),
    smallest: [
      6,
      [
        [1, 3, 4, -1],
        [1, 2, 3, -3],
      ],
    ],
  },
  '3.3': {
    when: 'p > k-2*d',
    ...asInCase4(5),
    smallest: [
      6,
      [
        [1, 3, -1],
        [1, 2, 3, -3],
      ],
    ],
  },
  '3.4': {
    when: 'p > (k+K-2*d)/2',
    ...asInCase4(10),
    smallest: [
      7,
      [
        [1, 2, 4, -2, -1],
        [1, 2, 3, 4, -4],
      ],
    ],
  },
  '3.5': {
    when: 'p > (k+K-2*d-1)/2',
    ...asInCase4(12),
    smallest: [
      9,
      [
        [1, 2, 4, 5, -2, -1],
        [1, 2, 3, 4, 5, -5, -4],
      ],
    ],
  },
};
