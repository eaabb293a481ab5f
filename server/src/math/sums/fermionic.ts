// The fermionic formula M of §5.1. It never looks at a path.
import type { Cartan, Weight } from '../cartan/cartan.js';
import { type RiggedConfiguration, vacancies } from '../rigged/configuration.js';
import { type GrownStage, type Stage, firstStage, isFinal, nextStages } from '../rigged/kleber.js';
import { binomial, qBinomial } from './binomial.js';
import { type Polynomial, pack, unpack, widthFor } from './polynomial.js';

/** q^`shift` times a polynomial packed at some width. At width 0, q is 1 and this is a count. */
interface Packed {
  readonly shift: number;
  readonly value: bigint;
}

/** The weight of m strings of one length and vacancy number p, both positive. */
type BlockWeight = (m: number, p: number) => bigint;

/**
 * Sums over the branches of Kleber's tree. What can follow a column depends only on its heights and
 * vacancy numbers, so equal stages are summed once.
 */
function sumBranches(cartan: Cartan, root: Stage | undefined, width: number, weigh: BlockWeight): Packed {
  const weights: bigint[][] = [];
  const known = new Map<string, Packed>();

  const completions = (stage: GrownStage): Packed => {
    if (isFinal(stage)) return { shift: 0, value: 1n };
    const key = `${stage.vacancies.join()} ${stage.heights.join()}`;
    let sum = known.get(key);
    if (!sum) known.set(key, (sum = sumFrom(stage)));
    return sum;
  };

  const sumFrom = (stage: Stage): Packed => {
    let [shift, value] = [0, 0n];
    for (const next of nextStages(cartan, stage)) {
      const rest = completions(next);
      if (rest.value === 0n) continue;
      let [twiceCocharge, blocks] = [0, 1n];
      for (let a = 0; a < cartan.rank; a++) {
        const p = stage.vacancies[a];
        const m = stage.heights ? stage.heights[a] - next.heights[a] : 0;
        if (m > 0 && p > 0) blocks *= (weights[m] ??= [])[p] ??= weigh(m, p);
        // (5.2) is the sum over the columns d of ½ (d | d).
        twiceCocharge += next.heights[a] * (p - next.vacancies[a]);
      }
      const term = blocks * rest.value;
      const termShift = rest.shift + twiceCocharge / 2;
      if (value === 0n) [shift, value] = [termShift, term];
      else if (termShift >= shift) value += term << BigInt(width * (termShift - shift));
      else [shift, value] = [termShift, term + (value << BigInt(width * (shift - termShift)))];
    }
    return { shift, value };
  };

  return root ? sumFrom(root) : { shift: 0, value: 0n };
}

/** |C(λ, B)|; over all weights without λ. */
export const countConfigurations = (cartan: Cartan, L: Weight, lambda?: Weight): bigint =>
  sumBranches(cartan, firstStage(cartan, L, lambda), 0, () => 1n).value;

/** |RC(λ, B)|; over all weights without λ. */
export const countRigged = (cartan: Cartan, L: Weight, lambda?: Weight): bigint =>
  sumBranches(cartan, firstStage(cartan, L, lambda), 0, (m, p) => binomial(m + p, m)).value;

export function M(cartan: Cartan, L: Weight, lambda: Weight): Polynomial {
  const width = widthFor(countRigged(cartan, L, lambda));
  const weigh: BlockWeight = (m, p) => pack(qBinomial(m + p, m), width);
  const { shift, value } = sumBranches(cartan, firstStage(cartan, L, lambda), width, weigh);
  return unpack(value, width, shift);
}

/** The q-binomials [m + p over m] in one configuration's term of M, leaving out those equal to 1. */
export function termBinomials(configuration: RiggedConfiguration): { m: number; p: number }[] {
  const p = vacancies(configuration);
  return configuration.partitions.flatMap((partition, a) => {
    const blocks = new Map<number, { m: number; p: number }>();
    partition.forEach(({ length }, row) =>
      blocks.set(length, { m: (blocks.get(length)?.m ?? 0) + 1, p: p[a][row] }),
    );
    return [...blocks.values()].filter((block) => block.p > 0);
  });
}
