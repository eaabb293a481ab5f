// Values as plain data, to cross to a worker process and back.
import { typeD } from '../../math/cartan/dominant.js';
import type { Crystal, Family } from '../../math/crystal/crystal.js';
import { crystalOf } from '../../math/types/d/families.js';
import type { Expr } from '../syntax/tree.js';
import { type List, type Value, type ValueOf, listValue, storedList } from '../values.js';
import { evaluate } from './evaluate.js';
import { bind, localsOf, newScope } from './scope.js';

type Named = (readonly [string, Parcel])[];

export type Parcel =
  | { readonly plain: Value }
  | {
      readonly kind: 'element' | 'crystal' | 'rc';
      readonly rank: number;
      readonly factors: [Family, number][];
      readonly rest: object;
    }
  | { readonly items: Parcel[] }
  /** A lazy list travels as the expression that made it. */
  | {
      readonly expr: Expr;
      readonly source: string;
      readonly rank?: number;
      readonly inputs: Named;
      readonly locals: Named;
    };

/** Applies `convert` once to each object, so that shared parts stay shared. */
function sharing<From extends object, To>(
  convert: (from: From, again: (from: From) => To) => To,
): (from: From) => To {
  const done = new Map<From, To>();
  const again = (from: From): To => {
    if (!done.has(from)) done.set(from, convert(from, again));
    return done.get(from) as To;
  };
  return again;
}

export function wrapValue(root: Value): Parcel {
  const nameOf = sharing<Crystal, [Family, number]>(({ family, k }) => [family, k]);
  return sharing<Value, Parcel>((value, wrap) => {
    if (value.kind === 'element' || value.kind === 'crystal' || value.kind === 'rc') {
      const { cartan, factors, ...rest } = value.value;
      return { kind: value.kind, rank: cartan.rank, factors: factors.map(nameOf), rest };
    }
    if (value.kind !== 'list') return { plain: value };
    const { origin } = value.value;
    if (!origin) return { items: [...value.value.items()].map(wrap) };
    const named = (pairs: Iterable<[string, Value]>): Named =>
      [...pairs].map(([name, item]) => [name, wrap(item)]);
    const { source, rank, inputs } = origin.scope;
    return { expr: origin.expr, source, rank, inputs: named(inputs), locals: named(localsOf(origin.scope)) };
  })(root);
}

export function unwrapValue(root: Parcel): Value {
  return sharing<Parcel, Value>((parcel, unwrap) => {
    if ('plain' in parcel) return parcel.plain;
    if ('items' in parcel) return storedList(parcel.items.map(unwrap));
    if ('kind' in parcel) {
      const factors = parcel.factors.map(([family, k]) => crystalOf(parcel.rank, family, k));
      return { kind: parcel.kind, value: { cartan: typeD(parcel.rank), factors, ...parcel.rest } } as Value;
    }
    const inputs = new Map(parcel.inputs.map(([name, item]) => [name, unwrap(item)]));
    const scope = parcel.locals.reduce(
      (outer, [name, item]) => bind(outer, name, unwrap(item)),
      newScope(parcel.source, parcel.rank, inputs),
    );
    return listValue(deferred({ expr: parcel.expr, scope }));
  })(root);
}

/** Evaluates the expression at the first use, since its arguments may be slow. */
function deferred(origin: NonNullable<List['origin']>): List {
  let made: List | undefined;
  const list = (): List => (made ??= (evaluate(origin.expr, origin.scope) as ValueOf<'list'>).value);
  return {
    origin,
    items: () => list().items(),
    get size() {
      return list().size;
    },
    get has() {
      return list().has;
    },
    get at() {
      return list().at;
    },
  };
}
