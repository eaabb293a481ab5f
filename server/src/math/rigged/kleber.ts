// Kleber's tree: configurations grown one column of all n diagrams at a time. After i columns the vacancy
// numbers pᵢ form a dominant weight, and no column is taller than the one before it.
import { backtrack } from '../backtrack.js';
import {
  type Cartan,
  type Descent,
  type Roots,
  type Weight,
  rootsBetween,
  subtract,
} from '../cartan/cartan.js';
import { dominantBelow } from '../cartan/dominant.js';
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

interface GrownStage extends Stage {
  readonly heights: Roots;
}

/** The root of the tree, unless λ cannot be reached from L. */
export function firstStage(cartan: Cartan, L: Weight, lambda?: Weight): Stage | undefined {
  const missing = lambda && rootsBetween(cartan, L, lambda);
  return lambda && !missing ? undefined : { vacancies: L, missing };
}

/** A column of height 0 everywhere ends a configuration. */
export const isFinal = (heights?: Roots): boolean => heights?.every((height) => height === 0) ?? false;

/** The columns that can come next: their heights as `roots`, and the vacancy numbers after them. */
export function nextColumns(cartan: Cartan, { vacancies, heights, missing }: Stage): Iterable<Descent> {
  if (!missing) return dominantBelow(cartan, vacancies, heights);
  const [most, least] = [missing.slice(), missing.slice()];
  for (let a = 0; a < missing.length; a++) {
    if (heights) most[a] = Math.min(heights[a], missing[a]);
    // A partition that has ended could not take its missing boxes later.
    least[a] = Math.min(1, missing[a]);
  }
  return dominantBelow(cartan, vacancies, most, least);
}

function* nextStages(cartan: Cartan, stage: Stage): Generator<GrownStage> {
  for (const { weight, roots } of nextColumns(cartan, stage)) {
    yield { vacancies: weight, heights: roots, missing: stage.missing && subtract(stage.missing, roots) };
  }
}

/** C(λ, B), each configuration with all riggings 0, in dictionary order of the column heights. */
export function* configurations(cartan: Cartan, L: Weight, lambda: Weight): Generator<RiggedConfiguration> {
  const root = firstStage(cartan, L, lambda);
  if (!root) return;
  const branches = backtrack<GrownStage>((stages) => {
    const last = stages.at(-1) ?? root;
    return isFinal(last.heights) ? undefined : nextStages(cartan, last);
  });
  for (const stages of branches) {
    const partitions = L.map((_, a) => {
      const strings: RiggedString[] = [];
      for (let length = stages.length; length >= 1; length--) {
        while (strings.length < stages[length - 1].heights[a]) strings.push({ length, rigging: 0 });
      }
      return strings;
    });
    yield { cartan, L: [{ width: 1, weight: L }], partitions };
  }
}
