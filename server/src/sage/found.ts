// What is found in a text from SageMath, before it is checked. All spans are offsets into that text.
import type { Numeral } from '../language/evaluation/from-numbers.js';
import type { Span } from '../language/problem.js';

/** What the text says of the set that a value belongs to. */
export interface Parent {
  readonly rank: number;
  /** The k of each factor B^{k,1}, if they are known. */
  readonly heights?: readonly number[];
  /** Whether columns are printed without the letters that drop, as in SageMath's default model. */
  readonly dropped?: boolean;
}

export interface FoundColumn extends Span {
  /** From top to bottom. */
  readonly letters: readonly Numeral[];
}

export interface FoundString extends Span {
  readonly length: Numeral;
  /** Where it is left out, SageMath takes the vacancy number. */
  readonly rigging?: Numeral;
  readonly vacancy?: Numeral;
}

export interface FoundPartition extends Span {
  readonly strings: readonly FoundString[];
}

export type Found = Span & { readonly call?: boolean } & (
    | {
        readonly kind: 'path';
        readonly columns: readonly FoundColumn[];
        /** Whether it is one of a list of single columns, which is also how the default model prints a product. */
        readonly doubtful?: boolean;
      }
    | { readonly kind: 'rc'; readonly partitions: readonly FoundPartition[] }
  );

export const spanning = (parts: readonly Span[]): Span => ({
  start: parts.reduce((least, { start }) => Math.min(least, start), Infinity),
  end: parts.reduce((most, { end }) => Math.max(most, end), 0),
});
