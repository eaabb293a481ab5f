import { callBuiltin } from '../builtins/builtin.js';
import { builtinNamed } from '../builtins/index.js';
import { fundamentalIndex } from '../names.js';
import { clipped } from '../notation.js';
import { Failure, Refusal, type Span, fail, problem, wrapping } from '../problem.js';
import { asList } from '../sets.js';
import { type Clause, type Expr, type ExprOf, namesIn } from '../syntax/tree.js';
import {
  KIND_NAMES,
  type List,
  NONE,
  type Value,
  boolean,
  integer,
  listValue,
  polynomial,
  storedList,
} from '../values.js';
import { Sum, multiply, negate, power, tensorProduct } from './arithmetic.js';
import { columnLiteral, refuseBareLetters, spinLiteral } from './column-literal.js';
import { compare } from './comparison.js';
import { requireAlgebra } from './missing-type.js';
import { riggedLiteral } from './rigged-literal.js';
import { type Scope, bind, lookUp } from './scope.js';

/** A comprehension this short keeps its items once it has been through them. */
const MOST_REMEMBERED = 2000;

export function evaluate(expr: Expr, scope: Scope): Value {
  try {
    return valueOf(expr, scope);
  } catch (error) {
    throw placed(
      error,
      expr,
      expr.kind === 'call' ? expr.args : expr.kind === 'chain' ? expr.operands : [],
      scope,
    );
  }
}

/** Gives a refusal its place in the text: the argument it names, or else the whole. */
function placed(error: unknown, whole: Span, args: readonly Span[], scope: Scope): unknown {
  if (error instanceof Refusal) {
    const { argument, mend } = error.about;
    const at = args[argument ?? -1] ?? whole;
    const fixes = mend ? [wrapping(mend.title, at, mend.call)] : [];
    error = new Failure([problem(at, error.code, error.message, ...fixes)]);
  }
  if (error instanceof Failure) error.source ??= scope.source;
  return error;
}

/** Runs one binary operation, with its refusals placed on its own two operands. */
function binary<T>(left: Span, right: Span, scope: Scope, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw placed(error, { start: left.start, end: right.end }, [left, right], scope);
  }
}

function valueOf(expr: Expr, scope: Scope): Value {
  const integerOf = (part: Expr, role: string): bigint => {
    const value = part.kind === 'integer' ? part : evaluate(part, scope);
    if (value.kind === 'integer') return value.value;
    fail(part, 'wrong-arguments', `${role} is an integer, and this is ${KIND_NAMES[value.kind]}.`);
  };
  switch (expr.kind) {
    case 'integer':
      return integer(expr.value);
    case 'constant':
      return expr.value === null ? NONE : boolean(expr.value);
    case 'name':
      return lookUp(scope, expr.name) ?? predefined(expr, scope);
    case 'index':
      return fundamentalWeight(integerOf(expr.index, 'A node'), expr, scope);
    case 'call':
      return remembered(call(expr, scope), expr, scope);
    case 'column':
      return columnLiteral(expr, requireAlgebra(scope, expr), scope, integerOf);
    case 'spin':
      return spinLiteral(expr, requireAlgebra(scope, expr));
    case 'rc': {
      requireAlgebra(scope, expr);
      const B = evaluate(expr.crystal, scope);
      if (B.kind === 'crystal') return riggedLiteral(expr, B.value, scope, integerOf);
      return fail(
        expr.crystal,
        'wrong-arguments',
        `rc(…) takes a crystal, and this is ${KIND_NAMES[B.kind]}.`,
      );
    }
    case 'rows':
    case 'boxes':
    case 'empty':
    case 'item':
    case 'if':
    case 'function':
      return fail(expr, 'unsupported', 'Crys cannot evaluate this.');
    case 'list':
      return storedList(evaluateEach(expr.items, scope));
    case 'comprehension':
      return remembered(listValue(comprehension(expr, scope)), expr, scope);
    case 'group':
      return evaluate(expr.inner, scope);
    case 'negation':
      return negate(evaluate(expr.inner, scope));
    case 'not':
      return boolean(!truthOf(expr.inner, scope));
    case 'chain':
      return chain(expr, scope);
  }
}

/** Notes where a lazy list came from. */
function remembered(value: Value, expr: Expr, scope: Scope): Value {
  if (value.kind === 'list' && !value.value.stored) value.value.origin ??= { expr, scope };
  return value;
}

function predefined(expr: ExprOf<'name'>, scope: Scope): Value {
  const node = fundamentalIndex(expr.name);
  if (node !== undefined) return fundamentalWeight(BigInt(node), expr, scope);
  if (expr.name === 'q') return polynomial([0n, 1n]);
  fail(expr, 'unknown-name', `The name ${clipped(expr.name)} has no value here.`);
}

function fundamentalWeight(node: bigint, expr: Expr, scope: Scope): Value {
  const algebra = requireAlgebra(scope, expr);
  const n = algebra.rank;
  if (node < 1n || node > n) {
    fail(
      expr,
      'wrong-arguments',
      `${algebra.name} has the fundamental weights Λ1 to Λ${n}, and no Λ${clipped(String(node))}.`,
    );
  }
  return {
    kind: 'weight',
    algebra,
    value: Array.from({ length: n }, (_, index) => (index + 1 === Number(node) ? 1n : 0n)),
  };
}

const evaluateEach = (exprs: readonly Expr[], scope: Scope): Value[] =>
  exprs.map((expr) => evaluate(expr, scope));

function call(expr: ExprOf<'call'>, scope: Scope): Value {
  const builtin = builtinNamed(expr.callee.name);
  if (!builtin)
    fail(expr.callee, 'unknown-name', `The function ${clipped(expr.callee.name)} is not defined.`);
  return callBuiltin(builtin, evaluateEach(expr.args, scope), {
    algebra: () => requireAlgebra(scope, expr),
    countCases: (count) => scope.notes.countCases(expr, count),
  });
}

export function truthOf(expr: Expr, scope: Scope, value = evaluate(expr, scope)): boolean {
  if (value.kind === 'boolean') return value.value;
  const refusal = new Refusal(
    'wrong-arguments',
    `A condition is true or false, and this is ${KIND_NAMES[value.kind]}.`,
  );
  throw placed(refusal, expr, [], scope);
}

/** The first comparison in a chain such as `a <= b < c` that is false. */
export function falseComparison({ operands, operators }: ExprOf<'chain'>, scope: Scope) {
  let left = evaluate(operands[0], scope);
  for (const [index, { symbol }] of operators.entries()) {
    const right = evaluate(operands[index + 1], scope);
    if (!binary(operands[index], operands[index + 1], scope, () => compare(symbol, left, right))) {
      return { span: { start: operands[index].start, end: operands[index + 1].end }, left, right };
    }
    left = right;
  }
  return undefined;
}

function chain(expr: ExprOf<'chain'>, scope: Scope): Value {
  const { operands, operators } = expr;
  switch (expr.level) {
    case 'or':
      return boolean(operands.some((operand) => truthOf(operand, scope)));
    case 'and':
      return boolean(operands.every((operand) => truthOf(operand, scope)));
    case 'comparison':
      return boolean(!falseComparison(expr, scope));
    case 'tensor':
      refuseBareLetters(operands);
      return tensorProduct(evaluateEach(operands, scope));
    case 'sum': {
      const sum = new Sum();
      operands.forEach((operand, j) => {
        const term = evaluate(operand, scope);
        binary(operand, operand, scope, () =>
          sum.add(operators[j - 1]?.symbol === '-' ? negate(term) : term),
        );
      });
      return sum.total();
    }
    case 'product':
      if (operators.some(({ symbol }) => symbol !== '*'))
        fail(expr, 'unsupported', 'Crys cannot evaluate this.');
      return evaluateEach(operands, scope).reduce((x, y, j) =>
        binary(expr, operands[j], scope, () => multiply(x, y)),
      );
    case 'power':
      return evaluateEach(operands, scope).reduceRight((y, x, j) =>
        binary(operands[j], { start: operands[j + 1].start, end: expr.end }, scope, () => power(x, y)),
      );
  }
}

/** A scope for each choice of the `for` variables that passes the conditions. */
export function* bindings(clauses: readonly Clause[], scope: Scope, from = 0): Generator<Scope, void, void> {
  if (from === clauses.length) return yield scope;
  const { variable, expr } = clauses[from];
  if (!variable) {
    if (truthOf(expr, scope)) yield* bindings(clauses, scope, from + 1);
    return;
  }
  const source = evaluate(expr, scope);
  const list = asList(source);
  if (!list) {
    const message = `“for” runs over a list or a crystal, and this is ${KIND_NAMES[source.kind]}.`;
    throw placed(new Refusal('wrong-arguments', message), expr, [], scope);
  }
  for (const item of list.items()) {
    const inner = bind(scope, namesIn(variable)[0].name, item);
    if (from + 1 === clauses.length) yield inner;
    else yield* bindings(clauses, inner, from + 1);
  }
}

function comprehension({ body, clauses }: ExprOf<'comprehension'>, scope: Scope): List {
  let known: readonly Value[] | undefined;
  function* compute(): Generator<Value> {
    const seen: Value[] = [];
    for (const inner of bindings(clauses, scope)) {
      const item = evaluate(body, inner);
      if (seen.length <= MOST_REMEMBERED) seen.push(item);
      yield item;
    }
    if (seen.length <= MOST_REMEMBERED) known = seen;
  }
  return { items: () => known ?? compute() };
}
