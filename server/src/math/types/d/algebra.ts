// Dₙ⁽¹⁾, the type of the paper.
import type { Algebra, Hatted, TableauRules } from '../../algebra.js';
import { untwisted } from '../../cartan/affine.js';
import { Alphabet } from '../../crystal/alphabet.js';
import { oneEach } from '../../memo.js';
import { checkColumn } from './admissibility.js';
import { selectForDelta, selectForDeltaInverse } from './delta.js';
import { emb, embFactors, embInv, embInvFactors } from './embedding.js';
import { crystalOfColumn, crystalOfFilled, hatOrColumn, kirillovReshetikhin } from './families.js';
import { hatbarCrystal, merge, split } from './hatted-crystal.js';
import { sigma } from './symmetries.js';

const rules = (n: number): TableauRules => ({
  tallest: n - 2,
  spinors: true,
  checkColumn: (form, column) => checkColumn(n, form, column),
  crystalOf: (family, column) => crystalOfColumn(n, family, column),
  shortened: (height) => hatOrColumn(n, height),
  delta(work) {
    const removal = selectForDelta(work);
    work.resize(removal.selected, -1);
    return removal;
  },
  deltaInv(work, letter) {
    const selected = selectForDeltaInverse(work, letter);
    work.resize(selected, 1);
    return selected;
  },
});

const hatted = (n: number): Hatted => ({
  crystal: (family, k) => (family === 'hat' ? hatOrColumn(n, k) : hatbarCrystal(n)),
  crystalOfFilled: (column) => crystalOfFilled(n, column),
  split,
  merge,
  embFactors,
  embInvFactors,
  emb,
  embInv,
});

export const typeD = oneEach((n: number): Algebra => {
  const cartan = untwisted('D', n);
  return {
    name: cartan.name,
    rank: n,
    cartan,
    crystal: (r) => kirillovReshetikhin(n, r),
    alphabet: new Alphabet(cartan),
    rules: rules(n),
    maps: { sigma, hatted: hatted(n) },
  };
});
