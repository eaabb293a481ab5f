// Columns and rigged configurations that come from outside the language. They are given to the same
// checks as literals, and so get the same words.
import type { Algebra } from '../../math/algebra.js';
import type { Product } from '../../math/crystal/crystal.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import type { Span } from '../problem.js';
import type { Expr, ExprOf, PartitionSyntax } from '../syntax/tree.js';
import type { Value, ValueOf } from '../values.js';
import { columnLiteral } from './column-literal.js';
import { riggedLiteral } from './rigged-literal.js';
import { newScope } from './scope.js';

export type Numeral = ExprOf<'integer'>;

export const numeral = (value: bigint, { start, end }: Span): Numeral => ({
  kind: 'integer',
  value,
  start,
  end,
});

const valueOf = (expr: Expr): bigint => (expr as Numeral).value;

/** Of the letters from top to bottom. */
export function checkedColumn(algebra: Algebra, letters: readonly Numeral[], { start, end }: Span): Tensor {
  const runs = letters.map((from) => ({ from, start: from.start, end: from.end }));
  const value = columnLiteral(
    { kind: 'column', runs, start, end },
    algebra,
    newScope('', algebra.name, new Map()),
    valueOf,
  );
  return (value as ValueOf<'element'>).value;
}

/** Lengths and riggings must be numerals. */
export function checkedRigged(
  B: Product,
  partitions: readonly PartitionSyntax[],
  { start, end }: Span,
): Value {
  const literal = { kind: 'rc', crystal: numeral(0n, { start, end }), partitions, start, end } as const;
  return riggedLiteral(literal, B, newScope('', B.algebra.name, new Map()), valueOf);
}
