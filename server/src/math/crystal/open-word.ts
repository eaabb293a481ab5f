// The word of a whole tensor product, which the operators change in place. On a long route this is several
// times quicker than the signature rule factor by factor.
import { alphabetOf } from '../algebra.js';
import { type Alphabet, LETTER_OFFSET } from './alphabet.js';
import type { Letter } from './crystal.js';
import type { Tensor } from './tensor.js';
import type { Classical } from './word.js';

export class OpenWord<F extends Classical> {
  private readonly alphabet: Alphabet;
  private readonly word: Letter[] = [];
  private readonly unmatched: number[] = [];

  private constructor(private readonly start: Tensor<F>) {
    this.alphabet = alphabetOf(start.algebra);
    start.tableaux.forEach((b, j) => {
      const height = start.factors[j].wordHeight as number;
      for (let top = 0; top < b.length; top += height)
        for (let at = top + height - 1; at >= top; at--) this.word.push(b[at]);
    });
  }

  /** Spinors have no word. */
  static of<F extends Classical>(b: Tensor<F>): OpenWord<F> | undefined {
    return b.factors.length > 0 && b.factors.every(({ wordHeight }) => wordHeight)
      ? new OpenWord(b)
      : undefined;
  }

  /** Applies eᵢ as often as it can, and says how often. */
  raiseFully(i: number): number {
    const { word } = this;
    const { epsilon, varphi, e } = this.alphabet.arrows(i);
    let times = 0;
    for (let j = word.length - 1, open = 0; j >= 0; j--) {
      const at = word[j] + LETTER_OFFSET;
      for (open -= epsilon[at]; open < 0; open++, times++) word[j] = e[word[j] + LETTER_OFFSET];
      open += varphi[at];
    }
    return times;
  }

  /** Applies fᵢ up to `times` times. */
  lower(i: number, times: number): void {
    const { word, unmatched } = this;
    const { epsilon, varphi, f } = this.alphabet.arrows(i);
    let count = 0;
    for (let j = 0, open = 0; j < word.length; j++) {
      const at = word[j] + LETTER_OFFSET;
      for (open -= varphi[at]; open < 0; open++) unmatched[count++] = j;
      open += epsilon[at];
    }
    for (let k = count - 1; k >= 0 && k >= count - times; k--)
      word[unmatched[k]] = f[word[unmatched[k]] + LETTER_OFFSET];
  }

  close(): Tensor<F> {
    const { algebra, factors } = this.start;
    let next = 0;
    const tableaux = this.start.tableaux.map((before, j) => {
      const [b, height] = [before.slice(), factors[j].wordHeight as number];
      for (let top = 0; top < b.length; top += height)
        for (let at = top + height - 1; at >= top; at--) b[at] = this.word[next++];
      return b;
    });
    return { algebra, factors, tableaux };
  }
}
