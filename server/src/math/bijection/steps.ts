// The single steps of Φ as maps of their own, §4.3 to §4.5, and their conjugates by θ, §5.2.
import type { Column } from '../crystal/crystal.js';
import { embFactors, embInvFactors } from '../types/d/embedding.js';
import { boxAndRest } from '../crystal/splitting.js';
import { scale, theta } from '../rigged/configuration.js';
import { type Rigged, removeFactor, rigged, tjNodes } from './phi.js';
import { Workspace } from './workspace.js';

/** δ when the leftmost factor is B^{1,1} and δ_s when it is a spinor, with the column produced. */
export function delta(x: Rigged): { rest: Rigged; column: Column } {
  const work = new Workspace(x);
  const column = removeFactor(work, x.factors[0]);
  return { rest: rigged(x.factors.slice(1), work.snapshot()), column };
}

/** The leftmost factor must not be a spinor. */
export function tj(x: Rigged): Rigged {
  const [first] = x.factors;
  const work = new Workspace(x);
  for (const a of tjNodes(first, first.k)) work.addSingularBox(a);
  return rigged([...boxAndRest(first), ...x.factors.slice(1)], work.snapshot());
}

/** θ with the factors reversed, as the dual reverses them: the conjugated maps act on the rightmost. */
const mirror = (x: Rigged): Rigged => rigged(x.factors.toReversed(), theta(x));

export const deltaTilde = (x: Rigged): Rigged => mirror(delta(mirror(x)).rest);

export const bj = (x: Rigged): Rigged => mirror(tj(mirror(x)));

export const embRigged = (x: Rigged): Rigged => rigged(x.factors.flatMap(embFactors), scale(x, 2));

/** The preimage under emb_RC, if x is in its image. */
export function embInvRigged(x: Rigged): Rigged | undefined {
  const factors = embInvFactors(x);
  const even = x.partitions.every((strings) =>
    strings.every((s) => s.length % 2 === 0 && s.rigging % 2 === 0),
  );
  return factors && even ? rigged(factors, scale(x, 0.5)) : undefined;
}
