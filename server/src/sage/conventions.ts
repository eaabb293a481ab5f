// Where SageMath writes a value otherwise than Crys does. The reader and the writer both come here.
import type { Algebra } from '../math/algebra.js';
import { type Crystal, EMPTY, type Letter, type Tableau, columnsOf } from '../math/crystal/crystal.js';

/** SageMath's ∅. */
export const EMPTY_LETTER = 'E';

export const pythonLetter = (letter: Letter): string =>
  letter === EMPTY ? `'${EMPTY_LETTER}'` : String(letter);

/** A factor of a pathlist has its columns from the left, each from the bottom. */
export const wordOf = (crystal: Crystal, tableau: Tableau): Letter[] =>
  columnsOf(crystal, tableau).flatMap((column) => column.toReversed());

export const columnsOfWord = <T>(word: readonly T[], height: number): T[][] =>
  Array.from({ length: word.length / height }, (_, j) => word.slice(j * height, (j + 1) * height).reverse());

export function pythonType({ cartan: { kac } }: Algebra): string {
  const listed = `['${kac.letter}', ${kac.subscript}, ${kac.twist}]`;
  return kac.dual ? `CartanType(${listed}).dual()` : listed;
}

/** The type of the nodes 1…n. Those of E₆⁽²⁾ run through F₄ backwards, which no list spells. */
export function pythonClassicalType(algebra: Algebra): string {
  const { classical, kac, rank } = algebra.cartan;
  return classical === 'F' && kac.twist > 1
    ? `CartanType(${pythonType(algebra)}).classical()`
    : `['${classical}', ${rank}]`;
}

/** Where riggings can be halves SageMath divides them, which turns Python's own integers into floats. */
export const dividesRiggings = ({ cartan }: Algebra): boolean => !!cartan.kac.dual;

/** Whether the default model prints every element as the rectangle that it is. */
export const dropsNothing = ({ cartan }: Algebra): boolean => cartan.classical === 'A';
