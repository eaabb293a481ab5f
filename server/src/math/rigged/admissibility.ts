import { type RiggedConfiguration, vacancies, weight } from './configuration.js';

/** A broken rule, at the string in row `row` (from 0) of the partition at node `a`. */
export interface RiggedViolation {
  readonly rule: 'dominance' | 'vacancy' | 'rigging-negative' | 'rigging-large';
  readonly a: number;
  readonly row: number;
  readonly vacancy: number;
}

/**
 * What keeps the strings, given in any order, from being a rigged configuration. Between the lengths of
 * ν⁽ᵃ⁾ the vacancy numbers are concave, and past the longest they rise to λₐ. So it is enough to look at
 * the strings, and a weight that is not dominant always shows at a longest one.
 */
export function checkRigged(rc: RiggedConfiguration): RiggedViolation[] {
  const p = vacancies(rc);
  const at = (rule: RiggedViolation['rule'], index: number, row: number): RiggedViolation[] => [
    { rule, a: index + 1, row, vacancy: p[index][row] },
  ];

  const negative = weight(rc).findIndex((value) => value < 0);
  if (negative >= 0) {
    const strings = rc.partitions[negative];
    const longest = strings.reduce(
      (best, { length }, row) => (length > strings[best].length ? row : best),
      0,
    );
    return at('dominance', negative, longest);
  }

  const crowded = p.flatMap((values, index) => {
    const row = values.findIndex((value) => value < 0);
    return row < 0 ? [] : at('vacancy', index, row);
  });
  if (crowded.length > 0) return crowded;

  return rc.partitions.flatMap((partition, index) =>
    partition.flatMap(({ rigging }, row) => {
      if (rigging < 0) return at('rigging-negative', index, row);
      return rigging > p[index][row] ? at('rigging-large', index, row) : [];
    }),
  );
}
