// Maps that change the factors of a tensor product: ts, bs, lh, rh, and Theorem 3.3 factor by factor.
import type { Crystal } from './crystal.js';
import { hatOrColumn } from '../types/d/families.js';
import { isHatted, mergePair, splitColumn } from '../types/d/hatted-crystal.js';
import { dual } from '../types/d/symmetries.js';
import { type Tensor, concat, mapFactors, single, slice } from './tensor.js';

export const isBox = (crystal: Crystal): boolean => crystal.family === 'column' && crystal.k === 1;

/** B^{1,1} ⊗ B̂^{k−1,1}, the factors that ts and tj make of one that is not a spinor. */
export function boxAndRest(crystal: Crystal): Crystal[] {
  const n = crystal.cartan.rank;
  return isBox(crystal) ? [crystal] : [hatOrColumn(n, 1), hatOrColumn(n, crystal.k - 1)];
}

/** ts of §4.3: the bottom letter of the leftmost column, no spinor, becomes a factor of its own. */
export function ts(b: Tensor): Tensor {
  const [column] = b.columns;
  const columns = column.length === 1 ? [column] : [column.slice(-1), column.slice(0, -1)];
  return concat(b.cartan, [{ cartan: b.cartan, factors: boxAndRest(b.factors[0]), columns }, slice(b, 1)]);
}

export const bs = (b: Tensor): Tensor => dual(ts(dual(b)));

export const lh = (b: Tensor): Tensor => slice(b, 1);

export const rh = (b: Tensor): Tensor => slice(b, 0, -1);

/** Turns each hatted factor into two spinors. */
export const split = (b: Tensor): Tensor =>
  mapFactors(b, (crystal, column) => (isHatted(crystal) ? splitColumn : single)(crystal, column));

/** Turns neighbouring spinors into hatted factors, pairing them from the left. */
export function merge(b: Tensor): Tensor {
  const parts: Tensor[] = [];
  for (let j = 0; j < b.factors.length; j++) {
    const paired = b.factors[j].family === 'spinor' && b.factors[j + 1]?.family === 'spinor';
    parts.push(paired ? mergePair(slice(b, j, ++j + 1)) : slice(b, j, j + 1));
  }
  return concat(b.cartan, parts);
}
