// `for` and `if` clauses, and the lazy lists that they make.
import { clipped } from '../notation.js';
import { asList } from '../sets.js';
import { type Clause, type ExprOf, withoutParentheses } from '../syntax/tree.js';
import { type List, type Value, type Visitor, listValue } from '../values.js';
import { some } from '../walk.js';
import type { Compiler } from './compiler.js';
import type { Binder } from './patterns.js';
import { wrongKind } from './place.js';
import { type Code, type Locals, type Notes, type Scope, withLocals } from './scope.js';

/** A comprehension this short keeps its items once it has been through them. */
const MOST_REMEMBERED = 2000;

type Step =
  | { readonly test: Code<boolean> }
  | { readonly clause: Clause; readonly list: Code<List>; readonly bind: Binder };

/** Visits each choice of the variables until the visitor gives true, and says whether it did. */
export type Loop = (locals: Locals, visit: (inner: Locals) => boolean | void) => boolean;

/** `inner` compiles what stands inside all the clauses. */
export function compileClauses<T>(
  compiler: Compiler,
  clauses: readonly Clause[],
  inner: () => T,
): { steps: Step[]; inside: T } {
  const steps: Step[] = [];
  const next = (): T => {
    const clause = clauses.at(steps.length);
    if (!clause) return inner();
    if (!clause.variable) {
      steps.push({ test: compiler.truth(clause.expr) });
      return next();
    }
    const [source, place] = [compiler.value(clause.expr), compiler.placer(clause.expr)];
    const list: Code<List> = (locals) => {
      const value = source(locals);
      const found = asList(value);
      if (found) return found;
      throw place(wrongKind('“for” runs over a list or a crystal', value), locals);
    };
    return compiler.binding([clause.variable], ([bind]) => {
      steps.push({ clause, list, bind });
      return next();
    });
  };
  return { steps, inside: next() };
}

/** `rest` is absent for the last clause, which saves a call for each case. */
function stepLoop(step: Step, rest: Loop | undefined, walk: Notes['walk']): Loop {
  if ('test' in step) {
    const { test } = step;
    return (locals, visit) => test(locals) && (rest ? rest(locals, visit) : visit(locals) === true);
  }
  const { clause, list, bind } = step;
  const lazily = (source: List, locals: Locals, visit: Parameters<Loop>[1]): boolean =>
    some(source, (item) => (rest ? rest(bind(locals, item), visit) : visit(bind(locals, item))));
  if (walk)
    return (locals, visit) => lazily({ items: () => walk(clause, () => list(locals)) }, locals, visit);
  return (locals, visit) => {
    const source = list(locals);
    const { stored } = source;
    if (!stored) return lazily(source, locals, visit);
    for (let j = 0; j < stored.length; j++) {
      const inner = bind(locals, stored[j]);
      if (rest ? rest(inner, visit) : visit(inner)) return true;
    }
    return false;
  };
}

/** There is at least one step. */
export const loopOf = (steps: readonly Step[], walk?: Notes['walk']): Loop =>
  steps.reduceRight<Loop | undefined>((rest, step) => stepLoop(step, rest, walk), undefined) as Loop;

/** The same choices as those of a loop, one at a time. */
export function* choices(steps: readonly Step[], locals: Locals, from = 0): Generator<Locals, void, void> {
  if (from === steps.length) return yield locals;
  const step = steps[from];
  if ('test' in step) {
    if (step.test(locals)) yield* choices(steps, locals, from + 1);
    return;
  }
  for (const item of step.list(locals).items()) {
    if (from + 1 === steps.length) yield step.bind(locals, item);
    else yield* choices(steps, step.bind(locals, item), from + 1);
  }
}

/** A list of lists is headed by the expressions of its rows. */
function headsOf({ body }: ExprOf<'comprehension'>, source: string): string[] | undefined {
  const row = withoutParentheses(body);
  if (row.kind !== 'list') return undefined;
  return row.items.map(({ start, end }) => clipped(source.slice(start, end).replace(/\s+/g, ' '), 200));
}

/** What the lists of one comprehension share. */
interface Recipe {
  readonly expr: ExprOf<'comprehension'>;
  readonly scope: Scope;
  readonly steps: readonly Step[];
  readonly loop: Loop;
  readonly body: Code;
  readonly heads: List['heads'];
  readonly mostRemembered: number;
}

/** Loops make many of these, so its closures are made only when they are asked for. */
class Comprehension implements List {
  private known: readonly Value[] | undefined = undefined;

  constructor(
    private readonly recipe: Recipe,
    private readonly locals: Locals,
  ) {}

  get heads() {
    return this.recipe.heads;
  }

  get origin() {
    return { expr: this.recipe.expr, scope: withLocals(this.recipe.scope, this.locals) };
  }

  get items() {
    return () => this.known ?? this.compute();
  }

  get some() {
    return (visit: Visitor): boolean => {
      const { loop, body, mostRemembered } = this.recipe;
      if (this.known) return this.known.some((item) => visit(item));
      if (mostRemembered === 0) return loop(this.locals, (inner) => visit(body(inner)));
      const seen: Value[] = [];
      const stopped = loop(this.locals, (inner) => {
        const item = body(inner);
        if (seen.length <= mostRemembered) seen.push(item);
        return visit(item);
      });
      if (!stopped && seen.length <= mostRemembered) this.known = seen;
      return stopped;
    };
  }

  private *compute(): Generator<Value> {
    const { steps, body, mostRemembered } = this.recipe;
    const seen: Value[] = [];
    for (const inner of choices(steps, this.locals)) {
      const item = body(inner);
      if (seen.length <= mostRemembered) seen.push(item);
      yield item;
    }
    if (seen.length <= mostRemembered) this.known = seen;
  }
}

export function compileComprehension(compiler: Compiler, expr: ExprOf<'comprehension'>): Code {
  const { scope } = compiler;
  const { steps, inside: body } = compileClauses(compiler, expr.clauses, () => compiler.value(expr.body));
  const mostRemembered = compiler.readOnce.has(expr) ? 0 : MOST_REMEMBERED;
  const recipe = {
    expr,
    scope,
    steps,
    body,
    loop: loopOf(steps),
    heads: headsOf(expr, scope.source),
    mostRemembered,
  };
  return (locals) => listValue(new Comprehension(recipe, locals));
}
