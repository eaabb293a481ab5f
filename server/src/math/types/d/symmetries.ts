import { sigmaColumn } from './column-crystal.js';
import type { Column, Crystal } from '../../crystal/crystal.js';
import { mergePair, splitColumn } from './hatted-crystal.js';
import { crystalOfSpinor, spinorFromSigns, spinorSigns } from './spinor-crystal.js';
import { type Tensor, mapFactors, single } from '../../crystal/tensor.js';

/** The dual of §3.6 on one column. For odd n it fixes the letters n and n̄. */
export const dualColumn = (n: number, column: Column): Column =>
  column.map((letter) => (n % 2 === 1 && Math.abs(letter) === n ? letter : -letter)).reverse();

export const dual = ({ cartan, factors, columns }: Tensor): Tensor => ({
  cartan,
  factors: factors.toReversed(),
  columns: columns.map((column) => dualColumn(cartan.rank, column)).reverse(),
});

/** σ on each factor. It exchanges the two spinor crystals, and with them the two of height n. */
export const sigma = (b: Tensor): Tensor => mapFactors(b, sigmaFactor);

function sigmaFactor(crystal: Crystal, column: Column): Tensor {
  if (crystal.family === 'column') return single(crystal, sigmaColumn(crystal.cartan.rank, column));
  if (crystal.family !== 'spinor') return mergePair(sigma(splitColumn(crystal, column)));
  const image = spinorFromSigns(spinorSigns(column).map((sign, index) => (index === 0 ? -sign : sign)));
  return single(crystalOfSpinor(image), image);
}
