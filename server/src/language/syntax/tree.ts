// The tree that everything after the parser works on. Unlike Langium's it is plain data, so it can be
// sent to a worker, and it keeps no concrete syntax tree alive.
import type { Problem, Span } from '../problem.js';

/** The levels of infix operators. A chain holds all neighbouring operators of one level. */
export type Level = 'or' | 'and' | 'comparison' | 'sum' | 'tensor' | 'product' | 'power';

export interface Operator extends Span {
  /** In its ASCII spelling, except for ⊗. */
  readonly symbol: string;
}

export interface Identifier extends Span {
  readonly name: string;
}

export interface Run extends Span {
  readonly from: Expr;
  readonly to?: Expr;
}

export interface StringSyntax extends Span {
  readonly length: Expr;
  readonly rigging: Expr;
}

export interface PartitionSyntax extends Span {
  readonly strings: readonly StringSyntax[];
}

/** `for variable in expr`, or `if expr` when there is no variable. */
export interface Clause {
  readonly variable?: Identifier;
  readonly expr: Expr;
}

export type Expr = Span &
  (
    | { readonly kind: 'integer'; readonly value: bigint }
    | { readonly kind: 'constant'; readonly value: boolean | null }
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'index'; readonly target: Identifier; readonly index: Expr }
    | { readonly kind: 'call'; readonly callee: Identifier; readonly args: readonly Expr[] }
    | { readonly kind: 'column'; readonly form?: 'hat' | 'hatbar' | 'kn'; readonly runs: readonly Run[] }
    | { readonly kind: 'spin'; readonly signs: readonly number[] }
    | { readonly kind: 'rc'; readonly crystal: Expr; readonly partitions: readonly PartitionSyntax[] }
    | { readonly kind: 'list'; readonly items: readonly Expr[] }
    | { readonly kind: 'comprehension'; readonly body: Expr; readonly clauses: readonly Clause[] }
    | { readonly kind: 'group' | 'negation' | 'not'; readonly inner: Expr }
    | {
        readonly kind: 'chain';
        readonly level: Level;
        readonly operands: readonly Expr[];
        readonly operators: readonly Operator[];
      }
  );

export type ExprOf<K extends Expr['kind']> = Extract<Expr, { kind: K }>;

/** A variable in the text. `binder` is the `for` variable that it refers to, if any. */
export interface Occurrence extends Identifier {
  readonly binder?: Span;
}

export interface Statement {
  readonly kind: 'type' | 'let' | 'assert' | 'show';
  readonly text: string;
  /** What a `let` defines; known even when the rest of it is broken. */
  readonly name?: Identifier;
  /** What a good `type` declares. */
  readonly rank?: number;
  readonly expr?: Expr;
  readonly variables: readonly Occurrence[];
  /** Errors that the text shows by itself. A statement with any is not evaluated. */
  readonly problems: readonly Problem[];
}

/** In the order of the text. */
export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'index':
      return [expr.index];
    case 'call':
      return expr.args;
    case 'column':
      return expr.runs.flatMap(({ from, to }) => (to ? [from, to] : [from]));
    case 'rc':
      return [
        expr.crystal,
        ...expr.partitions.flatMap((p) => p.strings.flatMap((s) => [s.length, s.rigging])),
      ];
    case 'list':
      return expr.items;
    case 'comprehension':
      return [expr.body, ...expr.clauses.map((clause) => clause.expr)];
    case 'group':
    case 'negation':
    case 'not':
      return [expr.inner];
    case 'chain':
      return expr.operands;
    default:
      return [];
  }
}

export function* descendants(root: Expr): Generator<Expr> {
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    yield expr;
    for (const child of childrenOf(expr).toReversed()) pending.push(child);
  }
}

export const covers = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const point = (offset: number): Span => ({ start: offset, end: offset });

/** The expressions around a span, outermost first. Between two neighbours, the later one wins. */
export function pathTo(root: Expr, span: Span): Expr[] {
  const path: Expr[] = [];
  let expr = covers(root, span) ? root : undefined;
  for (; expr; expr = childrenOf(expr).findLast((child) => covers(child, span))) path.push(expr);
  return path;
}

export const withoutParentheses = (expr: Expr): Expr =>
  expr.kind === 'group' ? withoutParentheses(expr.inner) : expr;
