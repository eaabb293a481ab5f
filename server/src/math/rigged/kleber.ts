// Kleber's tree: configurations grown one column of all n diagrams at a time. After i columns the vacancy
// numbers pᵢ form a dominant weight, and no column is taller than the one before it.
import { backtrack } from '../backtrack.js';
import { type Cartan, type Roots, type Weight, rootsBetween, subtract } from '../cartan/cartan.js';
import type { RiggedConfiguration, RiggedString } from './configuration.js';

/** A configuration cut off after some column i. */
export interface Stage {
  /** pᵢ⁽ᵃ⁾ for each a. */
  readonly vacancies: Weight;
  /** The height of column i in each ν⁽ᵃ⁾; absent before the first. */
  readonly heights?: Roots;
  /** The boxes still to be placed to reach λ; absent when any weight will do. */
  readonly missing?: Roots;
}

export interface GrownStage extends Stage {
  readonly heights: Roots;
}

/** The root of the tree, unless λ cannot be reached from L. */
export function firstStage(cartan: Cartan, L: Weight, lambda?: Weight): Stage | undefined {
  const missing = lambda && rootsBetween(cartan, L, lambda);
  return lambda && !missing ? undefined : { vacancies: L, missing };
}

/** A column of height 0 everywhere ends a configuration. */
export const isFinal = ({ heights }: Stage): boolean => heights?.every((height) => height === 0) ?? false;

export function* nextStages(cartan: Cartan, { vacancies, heights, missing }: Stage): Generator<GrownStage> {
  const bound = heights && missing ? heights.map((h, a) => Math.min(h, missing[a])) : (heights ?? missing);
  for (const { weight, roots } of cartan.dominantBelow(vacancies, bound)) {
    // A partition that has ended cannot take its missing boxes later.
    if (missing?.some((boxes, a) => boxes > 0 && roots[a] === 0)) continue;
    yield { vacancies: weight, heights: roots, missing: missing && subtract(missing, roots) };
  }
}

/** C(λ, B), each configuration with all riggings 0, in dictionary order of the column heights. */
export function* configurations(cartan: Cartan, L: Weight, lambda: Weight): Generator<RiggedConfiguration> {
  const root = firstStage(cartan, L, lambda);
  if (!root) return;
  const branches = backtrack<GrownStage>((stages) => {
    const last = stages.at(-1) ?? root;
    return isFinal(last) ? undefined : nextStages(cartan, last);
  });
  for (const stages of branches) {
    const partitions = L.map((_, a) => {
      const strings: RiggedString[] = [];
      for (let length = stages.length; length >= 1; length--) {
        while (strings.length < stages[length - 1].heights[a]) strings.push({ length, rigging: 0 });
      }
      return strings;
    });
    yield { cartan, L, partitions };
  }
}
