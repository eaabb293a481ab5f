// The classical structure of a rectangle of letters is that of its word, §3.2: the columns from the left,
// each from the bottom, under the signature rule.
import type { Weight } from '../cartan/cartan.js';
import { type Alphabet, LETTER_OFFSET } from './alphabet.js';
import type { Arrows, Operator, Tableau } from './crystal.js';

/** The weight, and the operators at the nodes 1…n. */
export interface Classical extends Arrows {
  /** The height of the columns, where the structure is that of a word. */
  readonly wordHeight?: number;
  weight(b: Tableau): Weight;
}

export class Words implements Classical {
  constructor(
    private readonly alphabet: Alphabet,
    readonly wordHeight: number,
  ) {}

  weight(b: Tableau): Weight {
    return this.alphabet.weight(b);
  }

  epsilon(i: number, b: Tableau): number {
    const { epsilon, varphi } = this.alphabet.arrows(i);
    let unmatched = 0;
    for (let top = 0; top < b.length; top += this.wordHeight) {
      for (let j = top + this.wordHeight - 1; j >= top; j--) {
        const at = b[j] + LETTER_OFFSET;
        unmatched = Math.max(0, unmatched - varphi[at]) + epsilon[at];
      }
    }
    return unmatched;
  }

  varphi(i: number, b: Tableau): number {
    const { epsilon, varphi } = this.alphabet.arrows(i);
    let unmatched = 0;
    for (let end = b.length; end > 0; end -= this.wordHeight) {
      for (let j = end - this.wordHeight; j < end; j++) {
        const at = b[j] + LETTER_OFFSET;
        unmatched = Math.max(0, unmatched - epsilon[at]) + varphi[at];
      }
    }
    return unmatched;
  }

  /** The unmatched signs are met from the end of the word that the operator reaches last. */
  act(operator: Operator, i: number, b: Tableau, times: number): Tableau {
    const arrows = this.alphabet.arrows(i);
    const raising = operator === 'e';
    const own = raising ? arrows.epsilon : arrows.varphi;
    const other = raising ? arrows.varphi : arrows.epsilon;
    const height = this.wordHeight;
    const result = b.slice();
    let spared = (raising ? this.epsilon(i, b) : this.varphi(i, b)) - times;
    for (let left = 0, open = 0; left < b.length; left += height) {
      for (let row = 0; row < height; row++) {
        const j = raising ? b.length - height - left + row : left + height - 1 - row;
        const at = b[j] + LETTER_OFFSET;
        for (let unmatched = own[at] - open; unmatched > 0; unmatched--)
          if (spared-- <= 0) result[j] = arrows[operator][result[j] + LETTER_OFFSET];
        open = Math.max(0, open - own[at]) + other[at];
      }
    }
    return result;
  }
}
