import { Failure, type Problem, warning } from '../problem.js';
import { type Expr, type Statement, childrenOf, descendants } from '../syntax/tree.js';
import type { Value } from '../values.js';
import { type Refutation, refute } from './assertion.js';
import { evaluate } from './evaluate.js';
import { type Notes, type Scope, newScope } from './scope.js';

/** A statement with everything that its evaluation depends on. */
export interface Subject {
  readonly statement: Statement;
  /** The name of the algebra. */
  readonly type?: string;
  readonly inputs: ReadonlyMap<string, Value>;
  /** The statement's own value, once it is known. */
  readonly value?: Value;
  /** Why the assertion is false, once that is known. */
  readonly refutation?: Refutation;
}

export const scopeOf = ({ statement, type, inputs }: Subject): Scope =>
  newScope(statement.text, type, inputs);

/** Goes through the comprehensions in a value, so that their errors show. The other lists cannot fail. */
export function force(value: Value): void {
  if (value.kind !== 'list') return;
  const { stored, origin } = value.value;
  if (stored || origin?.expr.kind === 'comprehension') for (const item of value.value.items()) force(item);
}

const MOST_PROBLEMS = 20;

/** Reports every faulty column at once, also those that lazy evaluation would never reach. */
function checkWrittenColumns(root: Expr, scope: Scope): void {
  const problems: Problem[] = [];
  for (const expr of !scope.algebra ? [] : descendants(root)) {
    if (expr.kind !== 'column' && expr.kind !== 'spin') continue;
    try {
      if (childrenOf(expr).every(({ kind }) => kind === 'integer')) evaluate(expr, scope);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (problems.push(...error.problems) >= MOST_PROBLEMS) break;
    }
  }
  if (problems.length > 0) throw new Failure(problems);
}

export function evaluateStatement(
  { kind, expr, warnings }: Statement,
  scope: Scope,
): { value?: Value; refutation?: Refutation } {
  if (!expr) return {};
  for (const found of warnings ?? []) scope.notes.warnings.set(found, found);
  checkWrittenColumns(expr, scope);
  return kind === 'assert' ? { refutation: refute(expr, scope) } : { value: evaluate(expr, scope) };
}

export function warningsOf({ warnings, cases }: Notes): Problem[] {
  const empty = [...cases].filter(([, count]) => count === 0);
  const message = 'This “all” runs over an empty set, so it is true without testing anything.';
  return [...warnings.values(), ...empty.map(([call]) => warning(call, 'empty-all', message))];
}
