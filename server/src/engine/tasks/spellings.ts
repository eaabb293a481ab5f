// Other ways to write the column under the cursor: filled or as kn[…], with letters or with signs.
import { evaluate } from '../../language/evaluation/evaluate.js';
import { isOpen } from '../../language/evaluation/focus.js';
import { type Subject, scopeOf } from '../../language/evaluation/statement.js';
import { columnText, elementText } from '../../language/notation.js';
import { Failure, type Span } from '../../language/problem.js';
import { type Expr, pathTo } from '../../language/syntax/tree.js';
import type { Value } from '../../language/values.js';
import { interval } from '../../math/backtrack.js';
import { isBox } from '../../math/crystal/crystal.js';
import { dropFilling, fillColumn } from '../../math/crystal/kn-tableau.js';
import { spinorSigns } from '../../math/crystal/spin.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import type { Rewrite } from './rewrite.js';

const MOST_HEIGHTS = 4;

/** As `boxes[2 2 1]`, if every factor is one box. */
export function boxesText({ factors, tableaux }: Tensor): string | undefined {
  if (factors.length === 0 || !factors.every(isBox)) return undefined;
  return `boxes[${tableaux.map((box) => columnText(box).slice(1, -1)).join(' ')}]`;
}

function spellingsOf(expr: Expr, value: Value): [title: string, text: string][] {
  if (value.kind === 'tableau') {
    const fillings = interval(1, value.value.algebra.rank).flatMap((k) => fillColumn(k, value.value) ?? []);
    return fillings
      .slice(0, MOST_HEIGHTS)
      .map(({ factors: [crystal], tableaux: [filled] }) => [
        `Fill to height ${crystal.r}`,
        elementText(crystal, filled),
      ]);
  }
  if (value.kind !== 'element') return [];
  const {
    factors: [crystal],
    tableaux: [column],
  } = value.value;
  if (expr.kind === 'spin') return [['Write the spinor with letters', columnText(column)]];
  if (expr.kind === 'call') return [['Write as a filled column', elementText(crystal, column)]];
  if (crystal.family === 'spinor') {
    return [
      [
        'Write the spinor with signs',
        `spin[${spinorSigns(column)
          .map((sign) => (sign > 0 ? '+' : '-'))
          .join(' ')}]`,
      ],
    ];
  }
  const dropped = dropFilling(crystal, column);
  if (!dropped || fillColumn(crystal.r, dropped)?.factors[0] !== crystal) return [];
  // The fill keeps the value; the kn column alone would be another kind of thing.
  return [['Write as a kn column', `fill(${crystal.r}, ${columnText(dropped.columns.flat(), 'kn')})`]];
}

export function spellings(subject: Subject, cursor: Span): Rewrite[] {
  const path = subject.statement.expr ? pathTo(subject.statement.expr, cursor) : [];
  const expr =
    path.findLast((part) => part.kind === 'call' && part.callee.name === 'fill') ??
    path.findLast((part) => part.kind === 'column' || part.kind === 'spin');
  if (!expr || isOpen(subject, expr)) return [];
  try {
    const value = evaluate(expr, scopeOf(subject));
    if (value.kind === 'element' && value.value.algebra.name !== subject.type) return [];
    return spellingsOf(expr, value).map(([title, text]) => ({
      start: expr.start,
      end: expr.end,
      title,
      text,
      kind: 'element',
    }));
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}
