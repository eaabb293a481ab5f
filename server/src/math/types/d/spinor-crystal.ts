import { backtrack, interval } from '../../backtrack.js';
import type { Cartan, Weight } from '../../cartan/cartan.js';
import { fromEpsilon, typeD } from '../../cartan/dominant.js';
import type { Column, Crystal, Letter } from '../../crystal/crystal.js';

/** The spinor column that holds m where the m-th sign is positive, and m̄ where it is negative. */
export function spinorFromSigns(signs: readonly number[]): Column {
  const column: Letter[] = [];
  for (let m = 1; m <= signs.length; m++) if (signs[m - 1] > 0) column.push(m);
  for (let m = signs.length; m >= 1; m--) if (signs[m - 1] < 0) column.push(-m);
  return column;
}

export function spinorSigns(column: Column): number[] {
  const signs = column.map(() => 1);
  for (const letter of column) if (letter < 0) signs[-letter - 1] = -1;
  return signs;
}

/** B^{n,1} and B^{n−1,1}, §3.3 and §3.4. */
class SpinorCrystal implements Crystal {
  readonly family = 'spinor';
  readonly cartan: Cartan;
  readonly generator: Column;
  readonly topWeight: Weight;

  constructor(
    private readonly n: number,
    readonly k: number,
  ) {
    this.cartan = typeD(n);
    this.generator = [...interval(1, n - 1), k === n ? n : -n];
    this.topWeight = this.weight(this.generator);
  }

  size(): bigint {
    return 1n << BigInt(this.n - 1);
  }

  *elements(bound?: Weight): Generator<Column> {
    const { n } = this;
    const allSigns = backtrack<number>((signs) => {
      const m = signs.length;
      if (m === n) return undefined;
      const options = m < n - 1 ? [1, -1] : [signs.reduce((x, y) => x * y, this.k === n ? 1 : -1)];
      if (!bound || m === 0 || signs[m - 1] < 0) return options;
      return options.filter((sign) => (sign < 0 ? bound[m - 1] > 0 : m < n - 1 || bound[m] > 0));
    });
    for (const signs of allSigns) yield spinorFromSigns(signs);
  }

  /** Half the weight of the letters. */
  weight(b: Column): Weight {
    return fromEpsilon(spinorSigns(b).map((sign) => sign / 2));
  }

  energy(): number {
    return 0;
  }

  epsilon(i: number, b: Column): number {
    return b.includes(-this.firstLowered(i)) && b.includes(-this.secondLowered(i)) ? 1 : 0;
  }

  varphi(i: number, b: Column): number {
    return b.includes(this.firstLowered(i)) && b.includes(this.secondLowered(i)) ? 1 : 0;
  }

  e(i: number, b: Column): Column | undefined {
    return this.epsilon(i, b) ? this.flip(i, b) : undefined;
  }

  f(i: number, b: Column): Column | undefined {
    return this.varphi(i, b) ? this.flip(i, b) : undefined;
  }

  // fᵢ bars or unbars two letters: 1̄ and 2̄ for i = 0, n − 1 and n for i = n, else i and the barred i + 1.
  private firstLowered(i: number): Letter {
    return i === 0 ? -1 : Math.min(i, this.n - 1);
  }

  private secondLowered(i: number): Letter {
    return i === 0 ? -2 : i === this.n ? i : -i - 1;
  }

  private flip(i: number, b: Column): Column {
    const signs = spinorSigns(b);
    signs[Math.abs(this.firstLowered(i)) - 1] *= -1;
    signs[Math.abs(this.secondLowered(i)) - 1] *= -1;
    return spinorFromSigns(signs);
  }
}

const byRank: Crystal[][] = [];

export const spinorCrystal = (n: number, k: number): Crystal =>
  ((byRank[n] ??= [])[n - k] ??= new SpinorCrystal(n, k));

/** Condition 3 of (3.3) comes down to this: an even number of bars means B^{n,1}. */
export function crystalOfSpinor(column: Column): Crystal {
  const bars = column.filter((letter) => letter < 0).length;
  return spinorCrystal(column.length, column.length - (bars % 2));
}
