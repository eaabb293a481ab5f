// Which stretches of a sweep are open, taken or done. They stay in the order of the cases, so the result
// does not depend on who finishes first.
import type { Position, Stretch } from './position.js';
import { NOTHING_TESTED, type Tally, added } from './tally.js';

export interface Row {
  stretch: Stretch;
  taken?: boolean;
  tally?: Tally;
}

export class Ledger {
  private rows: Row[];

  constructor(stretches: readonly Stretch[]) {
    this.rows = stretches.map((stretch) => ({ stretch }));
  }

  /** Once every case before the first failure is done. */
  get result(): Tally | undefined {
    return this.rows.length > 1 ? undefined : this.rows.length > 0 ? this.rows[0].tally : NOTHING_TESTED;
  }

  get cases(): number {
    return this.rows.reduce((sum, { tally }) => sum + (tally?.cases ?? 0), 0);
  }

  get unfinished(): Stretch[] {
    return this.rows.filter(({ tally }) => !tally).map(({ stretch }) => stretch);
  }

  /** The first open stretch, up to the position inside it that `cut` names. */
  take(cut: (stretch: Stretch) => Position | undefined): Row | undefined {
    const row = this.rows.find(({ taken }) => !taken);
    if (!row) return undefined;
    this.split(row, cut(row.stretch));
    row.taken = true;
    return row;
  }

  /** The part from `reached` on is open again. */
  finish(row: Row, tally: Tally, reached?: Position): void {
    if (!this.rows.includes(row)) return;
    this.split(row, reached);
    row.tally = tally;
    if (!tally.holds) this.rows.length = this.rows.indexOf(row) + 1;
    this.rows = this.rows.filter((each, index) => {
      const next = this.rows.at(index + 1);
      if (!each.tally || !next?.tally) return true;
      next.tally = added(each.tally, next.tally);
      return false;
    });
  }

  private split(row: Row, at?: Position): void {
    if (!at) return;
    const { from, to } = row.stretch;
    row.stretch = { from, to: at };
    this.rows.splice(this.rows.indexOf(row) + 1, 0, { stretch: { from: at, to } });
  }
}
