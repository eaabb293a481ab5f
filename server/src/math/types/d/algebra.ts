// Dₙ⁽¹⁾, the type of the paper.
import type { Algebra, Hatted, TableauRules } from '../../algebra.js';
import { untwisted } from '../../cartan/affine.js';
import { Alphabet } from '../../crystal/alphabet.js';
import { oneEach } from '../../memo.js';
import { checkColumn } from './admissibility.js';
import { deltaD, deltaInvD } from './delta.js';
import { emb, embFactors, embInv, embInvFactors } from './embedding.js';
import { crystalOfColumn, crystalOfFilled, hatOrColumn, kirillovReshetikhin } from './families.js';
import { hatbarCrystal, merge, split } from './hatted-crystal.js';
import { sigma } from './symmetries.js';

const rules = (n: number): TableauRules => ({
  tallest: n - 2,
  spinors: true,
  checkColumn: (form, column) => checkColumn(n, form, column),
  crystalOf: (family, column, s) => crystalOfColumn(n, family, column, s),
  filledColumns: (height, column) =>
    column?.length === height ? crystalOfFilled(n, column) : hatOrColumn(n, height),
  delta: deltaD,
  deltaInv: deltaInvD,
});

const hatted = (n: number): Hatted => ({
  crystal: (family, k) => (family === 'hat' ? hatOrColumn(n, k) : hatbarCrystal(n)),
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
    crystal: (r, s) => kirillovReshetikhin(n, r, s),
    alphabet: new Alphabet(cartan),
    rules: rules(n),
    maps: { sigma, hatted: hatted(n) },
  };
});
