// Columns, tableaux and rigged configurations as written, with the expressions inside them compiled.
import { fail } from '../problem.js';
import { type Expr, type ExprOf, childrenOf } from '../syntax/tree.js';
import { KIND_NAMES, type Value } from '../values.js';
import { boxesLiteral, columnLiteral, spinLiteral } from './column-literal.js';
import type { Compiler } from './compiler.js';
import type { IntegerOf } from './letters.js';
import { requireAlgebra } from './missing-type.js';
import { riggedLiteral } from './rigged-literal.js';
import { rowsLiteral } from './rows-literal.js';
import { type Code, type Scope, withLocals } from './scope.js';

type Literal = ExprOf<'column' | 'rows' | 'boxes' | 'empty' | 'spin' | 'rc'>;

function literalValue(expr: Literal, scope: Scope, valueOf: (part: Expr) => Value): Value {
  const algebra = requireAlgebra(scope, expr);
  const integerOf: IntegerOf = (part, role) => {
    const value = valueOf(part);
    if (value.kind === 'integer') return value.value;
    fail(part, 'wrong-arguments', `${role} is an integer, and this is ${KIND_NAMES[value.kind]}.`);
  };
  switch (expr.kind) {
    case 'column':
      return columnLiteral(expr, algebra, scope, integerOf);
    case 'rows':
      return rowsLiteral(expr, algebra, scope, integerOf);
    case 'boxes':
      return boxesLiteral(expr, algebra, scope, integerOf);
    case 'spin':
      return spinLiteral(expr, algebra);
    case 'rc': {
      const B = valueOf(expr.crystal);
      if (B.kind === 'crystal') return riggedLiteral(expr, B.value, scope, integerOf);
      const word = expr.unrestricted ? 'urc' : 'rc';
      return fail(
        expr.crystal,
        'wrong-arguments',
        `${word}(…) takes a crystal, and this is ${KIND_NAMES[B.kind]}.`,
      );
    }
    case 'empty':
      return fail(expr, 'wrong-arguments', 'The letter ∅ has a value only between brackets, as in [∅].');
  }
}

export function compileLiteral(compiler: Compiler, expr: Literal): Code {
  const computed = childrenOf(expr).filter(({ kind }) => kind !== 'integer');
  const codes = new Map(computed.map((part) => [part, compiler.value(part)]));
  return compiler.placed(expr, (locals) =>
    literalValue(expr, withLocals(compiler.scope, locals), (part) =>
      part.kind === 'integer' ? part : (codes.get(part) as Code)(locals),
    ),
  );
}
