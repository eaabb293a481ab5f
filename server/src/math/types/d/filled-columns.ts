import { interval } from '../../backtrack.js';
import { type Algebra, alphabetOf } from '../../algebra.js';
import { type Weight, sameNumbers } from '../../cartan/cartan.js';
import type { Column, Family } from '../../crystal/crystal.js';
import { orderedColumnFinder, orderedColumns } from '../../crystal/ordered-columns.js';
import { TableauCrystal } from '../../crystal/tableau-crystal.js';
import { drop, dualColumn, fill } from './filling.js';

/** The filled columns of height k, §3.4. Their classical components have the heights k, k − 2, …. */
export abstract class FilledColumns extends TableauCrystal {
  private finder?: (index: bigint) => Column;

  protected constructor(algebra: Algebra, family: Family, k: number) {
    super(algebra, family, k, 1, [...interval(1, k - 1), family === 'hatbar' ? -k : k]);
  }

  elements(bound?: Weight): Iterable<Column> {
    return orderedColumns(alphabetOf(this.algebra), this.r, bound);
  }

  elementAt(index: bigint): Column {
    return (this.finder ??= orderedColumnFinder(alphabetOf(this.algebra), this.r))(index);
  }

  highestOf(weight: Weight): Column | undefined {
    if (sameNumbers(weight, this.topWeight)) return this.generator;
    for (let height = this.r - 2; height >= 0; height -= 2) {
      const top = interval(1, height);
      if (sameNumbers(weight, alphabetOf(this.algebra).weight(top)))
        return fill(this.algebra.rank, this.r, top);
    }
    return undefined;
  }

  energy(b: Column): number {
    return (this.r - drop(this.algebra.rank, b).length) / 2;
  }

  dual(b: Column): Column {
    return dualColumn(this.algebra.rank, b);
  }
}
