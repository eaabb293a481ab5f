// Evaluates an assertion so that, when it is false, it can say where and for which values.
import type { Span } from '../problem.js';
import { type Expr, type ExprOf, withoutParentheses } from '../syntax/tree.js';
import type { Value } from '../values.js';
import { bindings, evaluate, falseComparison, truthOf } from './evaluate.js';
import { type Scope, localsOf } from './scope.js';

export interface Refutation {
  /** The condition that came out wrong. */
  readonly span: Span;
  /** The `for` variables at that point, outermost first. */
  readonly counterexample: readonly (readonly [string, Value])[];
  /** Present when the condition is a comparison. */
  readonly sides?: readonly [Value, Value];
  /** The symbol of that comparison. */
  readonly operator?: string;
  /** The places of its sides, when they are in the assertion's own text. */
  readonly sideSpans?: readonly [Span, Span];
}

const refutation = ({ start, end }: Span, scope: Scope, sides?: [Value, Value]): Refutation => ({
  span: { start, end },
  counterexample: localsOf(scope),
  sides,
});

/** Why a condition does not have the truth value `wanted`, or `undefined` when it does. */
export function refute(condition: Expr, scope: Scope, wanted = true): Refutation | undefined {
  const expr = withoutParentheses(condition);
  if (expr.kind === 'not') return refute(expr.inner, scope, !wanted);
  if (expr.kind === 'call' && expr.callee.name === (wanted ? 'all' : 'any'))
    return refuteEach(expr, scope, wanted);
  if (expr.kind === 'chain' && expr.level === 'comparison') return refuteComparison(expr, scope, wanted);
  if (expr.kind === 'chain' && (expr.level === 'and' || expr.level === 'or')) {
    const needsEvery = (expr.level === 'and') === wanted;
    let last: Refutation | undefined;
    for (const operand of expr.operands) {
      last = refute(operand, scope, wanted);
      if (needsEvery === (last !== undefined)) break;
    }
    return last;
  }
  return truthOf(expr, scope) === wanted ? undefined : refutation(expr, scope);
}

function refuteComparison(expr: ExprOf<'chain'>, scope: Scope, wanted: boolean): Refutation | undefined {
  const broken = falseComparison(expr, scope);
  if (wanted) return broken && refutation(broken.span, scope, [broken.left, broken.right]);
  if (broken) return undefined;
  const [left, right] = expr.operands;
  return refutation(expr, scope, [evaluate(left, scope), evaluate(right, scope)]);
}

/** `all(…)` that should be true, or `any(…)` that should be false. */
function refuteEach(call: ExprOf<'call'>, scope: Scope, wanted: boolean): Refutation | undefined {
  const list = evaluate(call.args[0], scope);
  const origin = list.kind === 'list' ? list.value.origin : undefined;
  if (origin?.expr.kind !== 'comprehension') {
    return truthOf(call, scope) === wanted ? undefined : refutation(call, scope);
  }
  let cases = 0;
  for (const inner of bindings(origin.expr.clauses, origin.scope)) {
    cases++;
    const found = refute(origin.expr.body, inner, wanted);
    if (!found) continue;
    // A list from an earlier `let` has its condition in that statement's text.
    return origin.scope.source === scope.source
      ? found
      : { ...found, span: { start: call.start, end: call.end } };
  }
  if (wanted) scope.notes.countCases(call, cases);
  return undefined;
}
