import { type Problem, warning } from '../problem.js';
import type { Statement } from '../syntax/tree.js';
import type { Value } from '../values.js';
import { type Refutation, refute } from './assertion.js';
import { evaluate } from './evaluate.js';
import { type Notes, type Scope, newScope } from './scope.js';

/** A statement with everything that its evaluation depends on. */
export interface Subject {
  readonly statement: Statement;
  readonly rank?: number;
  readonly inputs: ReadonlyMap<string, Value>;
  /** The statement's own value, once it is known. */
  readonly value?: Value;
}

export const scopeOf = ({ statement, rank, inputs }: Subject): Scope =>
  newScope(statement.text, rank, inputs);

/** Goes through the comprehensions in a value, so that their errors show. The other lists cannot fail. */
export function force(value: Value): void {
  if (value.kind !== 'list') return;
  const { stored, origin } = value.value;
  if (stored || origin?.expr.kind === 'comprehension') for (const item of value.value.items()) force(item);
}

export function evaluateStatement(
  { kind, expr }: Statement,
  scope: Scope,
): { value?: Value; refutation?: Refutation } {
  if (!expr) return {};
  return kind === 'assert' ? { refutation: refute(expr, scope) } : { value: evaluate(expr, scope) };
}

export function warningsOf({ warnings, cases }: Notes): Problem[] {
  const empty = [...cases].filter(([, count]) => count === 0);
  const message = 'This “all” runs over an empty set, so it is true without testing anything.';
  return [...warnings.values(), ...empty.map(([call]) => warning(call, 'empty-all', message))];
}
