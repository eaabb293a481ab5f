// emb_B of (3.7): u ↦ u ⊗ u, with every eᵢ and fᵢ sent to its square. Hatted factors have no image.
import { toEpsilon } from '../../cartan/dominant.js';
import { interval } from '../../backtrack.js';
import { checkColumn } from '../../crystal/admissibility.js';
import type { Column, Crystal, Product } from '../../crystal/crystal.js';
import { fill } from './filling.js';
import { hattedOf, spinorsOf } from './hatted-crystal.js';
import { highest, lower, raise } from '../../crystal/highest.js';
import {
  type Tensor,
  act,
  concat,
  mapFactors,
  sameTensor,
  single,
  slice,
  weight,
} from '../../crystal/tensor.js';

export const embFactors = (crystal: Crystal): Crystal[] =>
  crystal.family === 'spinor' ? [hattedOf(crystal, crystal)] : [crystal, crystal];

/** The factors whose image under emb is the given product, if there are any. */
export function embInvFactors({ cartan, factors }: Product): Crystal[] | undefined {
  const halves: Crystal[] = [];
  for (let j = 0; j < factors.length; j++) {
    const crystal = factors[j];
    if (crystal.family === 'column' && factors[++j] === crystal) halves.push(crystal);
    else if (crystal.family !== 'spinor' && crystal.k === cartan.rank) halves.push(spinorsOf(crystal)[0]);
    else return undefined;
  }
  return halves;
}

export const emb = (b: Tensor): Tensor => mapFactors(b, embFactor);

function embFactor(crystal: Crystal, column: Column): Tensor {
  const factors = embFactors(crystal);
  if (crystal.family === 'spinor') return single(factors[0], column);
  let top: Tensor = { cartan: crystal.cartan, factors, columns: [crystal.generator, crystal.generator] };
  // e₀ takes the top of each classical component into the next lower one.
  for (let j = crystal.energy(column); j > 0; j--) top = highest(act('e', 0, top, 2).result);
  return lower(top, raise(single(crystal, column)).route, 2);
}

/** The preimage under emb, if b is in its image. */
export function embInv(b: Tensor): Tensor | undefined {
  const halves = embInvFactors(b);
  if (!halves) return undefined;
  const parts: Tensor[] = [];
  let start = 0;
  for (const crystal of halves) {
    const part = embInvFactor(crystal, slice(b, start, (start += embFactors(crystal).length)));
    if (!part) return undefined;
    parts.push(part);
  }
  return concat(b.cartan, parts);
}

function embInvFactor(crystal: Crystal, image: Tensor): Tensor | undefined {
  const n = crystal.cartan.rank;
  if (crystal.family === 'spinor') {
    return checkColumn(n, 'spinor', image.columns[0]) ? undefined : single(crystal, image.columns[0]);
  }
  const { end, route } = raise(image);
  const height = toEpsilon(weight(end)).filter((value) => value !== 0).length;
  if (height > crystal.k || (crystal.k - height) % 2 !== 0) return undefined;
  const candidate = lower(single(crystal, fill(n, crystal.k, interval(1, height))), route, 1 / 2);
  return sameTensor(emb(candidate), image) ? candidate : undefined;
}
