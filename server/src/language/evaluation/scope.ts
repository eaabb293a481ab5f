import type { Algebra } from '../../math/algebra.js';
import { algebraNamed } from '../../math/types/index.js';
import type { Problem, Span } from '../problem.js';
import type { Clause, Expr } from '../syntax/tree.js';
import type { List, Value } from '../values.js';

/** What evaluation notices on the way, besides the value. */
export class Notes {
  readonly warnings = new Map<Span, Problem>();
  /** The vacancy number beside each string that was written out. */
  readonly vacancies = new Map<Span, number>();
  /** How many items each `all` has looked at. */
  readonly cases = new Map<Expr, number>();

  /** Takes the place of `list().items()` in each `for` of an asserted `all` or `not any`. */
  walk?: (clause: Clause, list: () => List) => Iterable<Value>;
  /** Called before each innermost case of an asserted `all` or `not any`. */
  onCase?: () => void;

  countCases(call: Expr, count: number): void {
    this.cases.set(call, (this.cases.get(call) ?? 0) + count);
  }
}

/** The `for` variables in force, innermost first. */
export interface Binding {
  readonly name: string;
  readonly value: Value;
  readonly outer?: Binding;
}

export interface Scope {
  /** The text of the statement. */
  readonly source: string;
  readonly algebra?: Algebra;
  /** The values of the earlier `let`s that the statement names. */
  readonly inputs: ReadonlyMap<string, Value>;
  readonly locals?: Binding;
  readonly notes: Notes;
}

export const newScope = (source: string, type: string | undefined, inputs: Scope['inputs']): Scope => ({
  source,
  algebra: type === undefined ? undefined : algebraNamed(type),
  inputs,
  notes: new Notes(),
});

export const bind = (
  { source, algebra, inputs, locals, notes }: Scope,
  name: string,
  value: Value,
): Scope => ({
  source,
  algebra,
  inputs,
  notes,
  locals: { name, value, outer: locals },
});

export function lookUp({ locals, inputs }: Scope, name: string): Value | undefined {
  for (let binding = locals; binding; binding = binding.outer)
    if (binding.name === name) return binding.value;
  return inputs.get(name);
}

/** Outermost first. */
export function localsOf({ locals }: Scope): [string, Value][] {
  const found: [string, Value][] = [];
  for (let binding = locals; binding; binding = binding.outer) found.unshift([binding.name, binding.value]);
  return found;
}
