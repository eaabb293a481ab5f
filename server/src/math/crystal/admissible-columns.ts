// The ordered columns that obey the distance rule, which is to say: for each p, at most p letters lie
// in 1…p or p̄…1̄. Any letters ∅ stand below them, and do not count.
import { interval } from '../backtrack.js';
import { checkDistances } from './admissibility.js';
import type { Alphabet } from './alphabet.js';
import { type Column, EMPTY, type Letter } from './crystal.js';
import { type ColumnSet, orderedColumns } from './ordered-columns.js';

export const withoutEmpty = (column: Column): Column => column.filter((letter) => letter !== EMPTY);

/** How many such columns end in a word, which runs from the bottom up and is in order. */
function completions(alphabet: Alphabet, height: number, word: readonly Letter[]): bigint {
  const isFree = (letter: Letter): boolean =>
    alphabet.has(letter) && alphabet.mayStandAbove(letter, word[word.length - 1]);
  // By the number of letters taken so far.
  let ways = [1n];
  for (let p = 1; p <= alphabet.cartan.rank; p++) {
    for (const letter of [p, -p]) {
      if (word.includes(letter)) ways = [0n, ...ways];
      else if (isFree(letter))
        ways = [...ways, 0n].map((count, j, before) => count + (j > 0 ? before[j - 1] : 0n));
    }
    ways = ways.slice(0, Math.min(p, height) + 1);
  }
  const repeatable = [0, EMPTY].filter(isFree).length;
  const room = height - word.filter((letter) => letter === 0 || letter === EMPTY).length;
  const paddings = (left: number): number => (left === 0 ? 1 : [0, 1, left + 1][repeatable]);
  return interval(0, room).reduce(
    (total, taken) => total + (ways[taken] ?? 0n) * BigInt(paddings(room - taken)),
    0n,
  );
}

export const admissibleColumns = (alphabet: Alphabet, height: number): ColumnSet => ({
  *within(bound) {
    for (const column of orderedColumns(alphabet, height, bound))
      if (!checkDistances(alphabet.cartan.rank, withoutEmpty(column))) yield column;
  },
  at(index) {
    const word: Letter[] = [];
    while (word.length < height) {
      const below = word.at(-1);
      for (const letter of alphabet.letters) {
        if (below !== undefined && !alphabet.mayStandAbove(letter, below)) continue;
        word.push(letter);
        const count = completions(alphabet, height, word);
        if (index < count) break;
        index -= count;
        word.pop();
      }
    }
    return word.reverse();
  },
});
