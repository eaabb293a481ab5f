// Values as plain data, to cross to a worker process and back.
import { rigged } from '../../math/bijection/phi.js';
import type { Crystal } from '../../math/crystal/crystal.js';
import type { RiggedPartition } from '../../math/rigged/configuration.js';
import { type CrystalName, algebraNamed, crystalNamed, nameOfCrystal } from '../../math/types/index.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { type List, type Value, type ValueOf, listValue, storedList } from '../values.js';
import { evaluate } from './evaluate.js';
import { bind, localsOf, newScope } from './scope.js';

type Named = (readonly [string, Parcel])[];

export type Parcel =
  | { readonly plain: Value }
  /** An algebra and a crystal travel as their names. */
  | {
      readonly kind: 'weight' | 'tableau' | 'element' | 'crystal' | 'rc';
      readonly type: string;
      readonly factors?: CrystalName[];
      readonly rest: object;
    }
  | { readonly items: Parcel[]; readonly heads?: List['heads'] }
  | { readonly definition: ExprOf<'function'>; readonly source: string; readonly inputs: Named }
  /** A lazy list travels as the expression that made it. */
  | {
      readonly expr: Expr;
      readonly source: string;
      readonly type?: string;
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
  const nameOf = sharing<Crystal, CrystalName>(nameOfCrystal);
  return sharing<Value, Parcel>((value, wrap) => {
    if (value.kind === 'weight') return { kind: 'weight', type: value.algebra.name, rest: value.value };
    if (value.kind === 'tableau') {
      const { algebra, ...rest } = value.value;
      return { kind: 'tableau', type: algebra.name, rest };
    }
    if (value.kind === 'element' || value.kind === 'crystal' || value.kind === 'rc') {
      const { algebra, factors, ...others } = value.value;
      const rest = value.kind === 'rc' ? value.value.partitions : others;
      return { kind: value.kind, type: algebra.name, factors: factors.map(nameOf), rest };
    }
    const named = (pairs: Iterable<[string, Value]>): Named =>
      [...pairs].map(([name, item]) => [name, wrap(item)]);
    if (value.kind === 'function') {
      const { expr, source, inputs } = value.value;
      return { definition: expr, source, inputs: named(inputs) };
    }
    if (value.kind !== 'list') return { plain: value };
    const { origin, heads } = value.value;
    if (!origin) return { items: [...value.value.items()].map(wrap), heads };
    const { source, algebra, inputs } = origin.scope;
    return {
      expr: origin.expr,
      source,
      type: algebra?.name,
      inputs: named(inputs),
      locals: named(localsOf(origin.scope)),
    };
  })(root);
}

export function unwrapValue(root: Parcel): Value {
  return sharing<Parcel, Value>((parcel, unwrap) => {
    if ('plain' in parcel) return parcel.plain;
    if ('items' in parcel) return storedList(parcel.items.map(unwrap), parcel.heads);
    if ('kind' in parcel) {
      const { kind, rest } = parcel;
      const algebra = algebraNamed(parcel.type);
      if (kind === 'weight') return { kind, algebra, value: rest as bigint[] };
      if (!parcel.factors) return { kind, value: { algebra, ...rest } } as Value;
      const B = { algebra, factors: parcel.factors.map((name) => crystalNamed(algebra, name)) };
      return {
        kind,
        value: kind === 'rc' ? rigged(B, rest as RiggedPartition[]) : { ...B, ...rest },
      } as Value;
    }
    const inputs = new Map(parcel.inputs.map(([name, item]) => [name, unwrap(item)]));
    if ('definition' in parcel)
      return { kind: 'function', value: { expr: parcel.definition, source: parcel.source, inputs } };
    const scope = parcel.locals.reduce(
      (outer, [name, item]) => bind(outer, name, unwrap(item)),
      newScope(parcel.source, parcel.type, inputs),
    );
    return listValue(deferred({ expr: parcel.expr, scope }));
  })(root);
}

/** Evaluates the expression at the first use, since its arguments may be slow. */
function deferred(origin: NonNullable<List['origin']>): List {
  let made: List | undefined;
  const list = (): List => (made ??= (evaluate(origin.expr, origin.scope) as ValueOf<'list'>).value);
  const get = (_: List, key: keyof List): unknown =>
    key === 'origin' ? origin : key === 'stored' ? undefined : list()[key];
  return new Proxy({} as List, { get });
}
