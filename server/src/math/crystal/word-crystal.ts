import { backtrack, interval } from '../backtrack.js';
import { type Cartan, type Weight, subtract, zeros } from '../cartan/cartan.js';
import { fromEpsilon, typeD } from '../cartan/dominant.js';
import { parityBreak } from './admissibility.js';
import type { Column, Crystal, Family, Letter } from './crystal.js';
import { drop } from '../types/d/filling.js';
import { mayStandAbove, place } from '../types/d/letters.js';

/** fᵢ on the vector crystal of Figure 1, for i = 1…n; 0 stands for the crystal zero. */
function lowerLetter(n: number, i: number, letter: Letter): Letter {
  if (i < n) return letter === i || letter === -i - 1 ? letter + 1 : 0;
  return letter === n - 1 ? -n : letter === n ? 1 - n : 0;
}

const raiseLetter = (n: number, i: number, letter: Letter): Letter => 0 - lowerLetter(n, i, -letter);

export function wordWeight(n: number, column: Column): Weight {
  const epsilon = zeros(n);
  for (const letter of column) epsilon[Math.abs(letter) - 1] += Math.sign(letter);
  return fromEpsilon(epsilon);
}

/** Columns whose classical structure is that of their word in B(ω₁)^{⊗k}, §3.2. Subclasses add node 0. */
export abstract class WordCrystal implements Crystal {
  readonly cartan: Cartan;
  readonly generator: Column;
  readonly topWeight: Weight;

  protected constructor(
    protected readonly n: number,
    readonly family: Family,
    readonly k: number,
  ) {
    this.cartan = typeD(n);
    this.generator = [...interval(1, k - 1), family === 'hatbar' ? -k : k];
    this.topWeight = wordWeight(n, this.generator);
  }

  abstract size(): bigint;
  protected abstract epsilon0(b: Column): number;
  protected abstract varphi0(b: Column): number;
  protected abstract e0(b: Column): Column | undefined;
  protected abstract f0(b: Column): Column | undefined;

  weight(b: Column): Weight {
    return wordWeight(this.n, b);
  }

  energy(b: Column): number {
    return (this.k - drop(this.n, b).length) / 2;
  }

  epsilon(i: number, b: Column): number {
    if (i === 0) return this.epsilon0(b);
    let unmatched = 0;
    for (let j = b.length - 1; j >= 0; j--) unmatched = Math.max(0, unmatched - this.sign(i, b[j]));
    return unmatched;
  }

  varphi(i: number, b: Column): number {
    if (i === 0) return this.varphi0(b);
    let unmatched = 0;
    for (let j = 0; j < b.length; j++) unmatched = Math.max(0, unmatched + this.sign(i, b[j]));
    return unmatched;
  }

  e(i: number, b: Column): Column | undefined {
    if (i === 0) return this.e0(b);
    let at = -1;
    for (let j = 0, open = 0; j < b.length; j++) {
      open += this.sign(i, b[j]);
      if (open < 0) [at, open] = [j, 0];
    }
    return at < 0 ? undefined : b.with(at, raiseLetter(this.n, i, b[at]));
  }

  f(i: number, b: Column): Column | undefined {
    if (i === 0) return this.f0(b);
    let at = -1;
    for (let j = b.length - 1, open = 0; j >= 0; j--) {
      open -= this.sign(i, b[j]);
      if (open < 0) [at, open] = [j, 0];
    }
    return at < 0 ? undefined : b.with(at, lowerLetter(this.n, i, b[at]));
  }

  *elements(bound?: Weight): Generator<Column> {
    const { n, k } = this;
    const alphabet = [...interval(1, n), ...interval(-n, -1)];
    // φ(b) ≤ bound exactly when the bound stays dominant as the letters are taken off it, bottom first.
    const bounds = [bound];
    const words = backtrack<Letter>((word) => {
      const below = word.at(-1);
      if (word.length === k) return undefined;
      const before = bounds[word.length - 1];
      if (before && below) bounds[word.length] = subtract(before, wordWeight(n, [below]));
      const rest = bounds[word.length];
      const index = k - 1 - word.length;
      // Without a barred letter below it, a misplaced n or n̄ dooms every way to finish the column.
      const lowestIsMiddle = k === n && word.length === 1 && Math.abs(word[0]) === n;
      if (lowestIsMiddle && word[0] !== this.generator[n - 1]) return [];
      return alphabet.filter(
        (letter) =>
          place(n, letter) > index &&
          (below === undefined || mayStandAbove(n, letter, below)) &&
          (!rest || this.canRemove(letter, rest)),
      );
    });
    for (const word of words) {
      const column = word.toReversed();
      if (k < n || parityBreak(n, column, this.family === 'hatbar') < 0) yield column;
    }
  }

  /** Whether φᵢ(letter) ≤ weightᵢ at every classical node. At most two nodes can lower a given letter. */
  private canRemove(letter: Letter, weight: Weight): boolean {
    const chain = letter > 0 ? letter : -letter - 1;
    const blocked = (i: number): boolean => i > 0 && this.sign(i, letter) > weight[i - 1];
    return !blocked(chain) && !blocked(this.n);
  }

  /** ⟨hᵢ, wt(letter)⟩: 1 for a − in the signature, −1 for a +. */
  private sign(i: number, letter: Letter): number {
    if (i < this.n) return letter === i || letter === -i - 1 ? 1 : letter === i + 1 || letter === -i ? -1 : 0;
    return letter >= i - 1 ? 1 : letter <= 1 - i ? -1 : 0;
  }
}
