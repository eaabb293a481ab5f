import type { Value } from '../language/values.js';

/** A value under its name or expression. */
export type Labelled = readonly [label: string, value: Value];

/** Where an assertion is false. */
export interface Counterexample {
  /** The text of the condition that came out wrong. */
  readonly condition: string;
  readonly variables: readonly Labelled[];
  /** Present when the condition is a comparison. */
  readonly sides?: readonly [Labelled, Labelled];
}

export const verdictOf = ({ variables }: Counterexample): string =>
  variables.length > 0 ? 'Counterexample' : 'The assertion fails';
