// `for` and `if` clauses, and the lazy lists that they make.
import { clipped } from '../notation.js';
import { asList } from '../sets.js';
import { type Clause, type ExprOf, withoutParentheses } from '../syntax/tree.js';
import { type List, type Value, type Visitor, listValue } from '../values.js';
import { some } from '../walk.js';
import type { Compiler } from './compiler.js';
import type { Binder } from './patterns.js';
import { wrongKind } from './place.js';
import { type Code, type Locals, type Notes, withLocals } from './scope.js';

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

export function loopOf(steps: readonly Step[], walk?: Notes['walk']): Loop {
  return steps.reduceRight<Loop>(
    (rest, step) => {
      if ('test' in step) {
        const { test } = step;
        return (locals, visit) => test(locals) && rest(locals, visit);
      }
      const { clause, list, bind } = step;
      return (locals, visit) => {
        const source: List = walk ? { items: () => walk(clause, () => list(locals)) } : list(locals);
        const { stored } = source;
        if (!stored) return some(source, (item) => rest(bind(locals, item), visit));
        for (let j = 0; j < stored.length; j++) if (rest(bind(locals, stored[j]), visit)) return true;
        return false;
      };
    },
    (locals, visit) => visit(locals) === true,
  );
}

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

export function compileComprehension(compiler: Compiler, expr: ExprOf<'comprehension'>): Code {
  const { scope } = compiler;
  const { steps, inside: body } = compileClauses(compiler, expr.clauses, () => compiler.value(expr.body));
  const [loop, heads] = [loopOf(steps), headsOf(expr, scope.source)];

  function* compute(locals: Locals, remember: (items: readonly Value[]) => void): Generator<Value> {
    const seen: Value[] = [];
    for (const inner of choices(steps, locals)) {
      const item = body(inner);
      if (seen.length <= MOST_REMEMBERED) seen.push(item);
      yield item;
    }
    if (seen.length <= MOST_REMEMBERED) remember(seen);
  }

  return (locals) => {
    let known: readonly Value[] | undefined;
    return listValue({
      heads,
      origin: { expr, scope: withLocals(scope, locals) },
      items: () => known ?? compute(locals, (items) => (known = items)),
      some(visit: Visitor) {
        if (known) return known.some((item) => visit(item));
        const seen: Value[] = [];
        const stopped = loop(locals, (inner) => {
          const item = body(inner);
          if (seen.length <= MOST_REMEMBERED) seen.push(item);
          return visit(item);
        });
        if (!stopped && seen.length <= MOST_REMEMBERED) known = seen;
        return stopped;
      },
    });
  };
}
