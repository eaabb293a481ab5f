// The columns of one height whose letters are in order, in dictionary order from the bottom letter up.
import { backtrack } from '../backtrack.js';
import { type Weight, subtract } from '../cartan/cartan.js';
import { type Alphabet, LETTER_OFFSET } from './alphabet.js';
import type { Column, Letter } from './crystal.js';

/** The columns of a crystal B^{r,1}. */
export interface ColumnSet {
  /** All of them, or those with φ(b) ≤ bound. */
  within(bound?: Weight): Iterable<Column>;
  /** From 0. */
  at(index: bigint): Column;
}

/** Whether φᵢ(letter) ≤ weightᵢ at every classical node. At most two nodes can lower a given letter. */
function canRemove(alphabet: Alphabet, letter: Letter, weight: Weight): boolean {
  const allows = (i: number): boolean =>
    i < 1 || i > weight.length || alphabet.arrows(i).varphi[letter + LETTER_OFFSET] <= weight[i - 1];
  return allows(letter > 0 ? letter : -letter - 1) && allows(weight.length);
}

/** All of them, or those with φ(b) ≤ bound. `bottoms` are the letters that may stand lowest. */
export function* orderedColumns(
  alphabet: Alphabet,
  height: number,
  bound?: Weight,
  bottoms = alphabet.letters,
): Generator<Column> {
  // φ(b) ≤ bound exactly when the bound stays dominant as the letters are taken off it, bottom first.
  const bounds = [bound];
  const words = backtrack<Letter>((word) => {
    const below = word.at(-1);
    if (word.length === height) return undefined;
    const before = bounds[word.length - 1];
    if (before && below !== undefined) bounds[word.length] = subtract(before, alphabet.weight([below]));
    const rest = bounds[word.length];
    return (below === undefined ? bottoms : alphabet.letters).filter(
      (letter) =>
        alphabet.place(letter) >= height - word.length &&
        (below === undefined || alphabet.mayStandAbove(letter, below)) &&
        (!rest || canRemove(alphabet, letter, rest)),
    );
  });
  for (const word of words) yield word.toReversed();
}

/** Finds the column at a place of that order, from 0, by counting. */
function orderedColumnFinder(alphabet: Alphabet, height: number): (index: bigint) => Column {
  const { letters } = alphabet;
  const above = letters.map((lower) =>
    letters.flatMap((upper, j) => (alphabet.mayStandAbove(upper, lower) ? [j] : [])),
  );
  /** For each row, how many ways there are to fill the rows above each letter. */
  const ways = [letters.map(() => 1n)];
  for (let row = 1; row < height; row++)
    ways.push(above.map((uppers) => uppers.reduce((total, j) => total + ways[row - 1][j], 0n)));

  return (index) => {
    const word: Letter[] = [];
    let candidates = letters.map((_, j) => j);
    for (let row = height - 1; row >= 0; row--) {
      let at = 0;
      while (index >= ways[row][candidates[at]]) index -= ways[row][candidates[at++]];
      word.push(letters[candidates[at]]);
      candidates = above[candidates[at]];
    }
    return word.reverse();
  };
}

export function allOrderedColumns(alphabet: Alphabet, height: number): ColumnSet {
  let finder: ColumnSet['at'] | undefined;
  return {
    within: (bound) => orderedColumns(alphabet, height, bound),
    at: (index) => (finder ??= orderedColumnFinder(alphabet, height))(index),
  };
}
