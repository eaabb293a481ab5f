// The value of a part of a statement, for the features that follow the cursor.
import type { Span } from '../problem.js';
import { type Expr, covers, pathTo } from '../syntax/tree.js';
import type { Value } from '../values.js';
import { bindings, evaluate } from './evaluate.js';
import type { Scope } from './scope.js';
import { type Subject, scopeOf } from './statement.js';

/** Whether a part names a `for` variable that is bound outside it. */
export const isOpen = ({ statement }: Subject, part: Span): boolean =>
  statement.variables.some(
    (variable) => variable.binder && covers(part, variable) && !covers(part, variable.binder),
  );

/** The scope of a part, with each `for` around it at its first case; `undefined` when there is no case. */
export function scopeAt(subject: Subject, part: Span, open = isOpen(subject, part)): Scope | undefined {
  let scope: Scope | undefined = scopeOf(subject);
  if (!open || !subject.statement.expr) return scope;
  for (const outer of pathTo(subject.statement.expr, part)) {
    if (outer.kind !== 'comprehension' || covers(part, outer) || !scope) continue;
    const inside = outer.clauses.findIndex((clause) => covers(clause.expr, part));
    [scope] = bindings(inside < 0 ? outer.clauses : outer.clauses.slice(0, inside), scope);
  }
  return scope;
}

export const valueAt = (subject: Subject, part: Expr, scope: Scope): Value =>
  (part === subject.statement.expr && subject.value) || evaluate(part, scope);

/** A cursor or selection anywhere on a statement's lines, moved inside its expression and trimmed. */
export function clampTo(root: Expr, text: string, selection: Span): Span {
  if (selection.end < root.start || selection.start > root.end) return root;
  let [start, end] = [Math.max(selection.start, root.start), Math.min(selection.end, root.end)];
  while (start < end && /\s/.test(text[start])) start++;
  while (start < end && /\s/.test(text[end - 1])) end--;
  return { start, end };
}

/** From the part at `index` of a path, the place of the whole tensor product that it is a factor of. */
export function wholeProduct(path: readonly Expr[], index: number): number {
  let whole = index;
  for (let at = index - 1; at >= 0; at--) {
    const outer = path[at];
    if (outer.kind === 'group') continue;
    const isBase = outer.kind === 'chain' && outer.level === 'power' && outer.operands[0] === path[at + 1];
    if (!isBase && !(outer.kind === 'chain' && outer.level === 'tensor')) break;
    whole = at;
  }
  return whole;
}

/** For a cursor between two operands of a tensor chain, how many operands stand to its left. */
export function tensorGap(expr: Expr | undefined, cursor: Span): number | undefined {
  if (expr?.kind !== 'chain' || expr.level !== 'tensor') return undefined;
  const right = expr.operands.findIndex((operand) => operand.start >= cursor.end);
  return right > 0 && expr.operands[right - 1].end <= cursor.start ? right : undefined;
}

/** The operands of a tensor product that a selection covers, as a product of their own. */
export function selectedFactors(expr: Expr, selection: Span): Expr {
  if (expr.kind !== 'chain' || expr.level !== 'tensor') return expr;
  const operands = expr.operands.filter((operand) => covers(selection, operand));
  if (operands.length < 2 || operands.length === expr.operands.length) return expr;
  return { ...expr, operands, start: operands[0].start, end: operands[operands.length - 1].end };
}
