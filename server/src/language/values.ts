import type { Algebra } from '../math/algebra.js';
import type { Rigged } from '../math/bijection/phi.js';
import { type Weight } from '../math/cartan/cartan.js';
import { type Crystal, type Product, sameProduct } from '../math/crystal/crystal.js';
import { type KnTableau, sameKn } from '../math/crystal/kn-tableau.js';
import { type Tensor, sameTensor } from '../math/crystal/tensor.js';
import { samePartitions } from '../math/rigged/configuration.js';
import type { Polynomial } from '../math/sums/polynomial.js';
import type { Scope } from './evaluation/scope.js';
import { LIMITS, grouped } from './limits.js';
import type { Laurent, Rational } from './numbers.js';
import { Refusal } from './problem.js';
import type { Expr, ExprOf } from './syntax/tree.js';

export type Value =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'rational'; readonly value: Rational }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'none' }
  | { readonly kind: 'weight'; readonly value: readonly bigint[]; readonly algebra: Algebra }
  | { readonly kind: 'polynomial'; readonly value: Polynomial }
  /** A polynomial with a negative power. */
  | { readonly kind: 'laurent'; readonly value: Laurent }
  | { readonly kind: 'tableau'; readonly value: KnTableau }
  | { readonly kind: 'element'; readonly value: Tensor }
  | { readonly kind: 'crystal'; readonly value: Product }
  | { readonly kind: 'rc'; readonly value: Rigged }
  | { readonly kind: 'list'; readonly value: List }
  /** Only a `let` has this as its value: no expression gives it, and no list holds it. */
  | { readonly kind: 'function'; readonly value: UserFunction };

export interface UserFunction {
  readonly expr: ExprOf<'function'>;
  /** The text of its `let`. */
  readonly source: string;
  readonly inputs: ReadonlyMap<string, Value>;
}

/** Gives true to stop. */
export type Visitor = (item: Value) => boolean | void;

export type Kind = Value['kind'];

export type ValueOf<K extends Kind> = Extract<Value, { kind: K }>;

/** Only `items` is required. The other methods are short cuts that list nothing. */
export interface List {
  readonly items: () => Iterable<Value>;
  /** Visits the items, faster than `items`, and says whether the visitor stopped. */
  readonly some?: (visit: Visitor) => boolean;
  readonly size?: () => bigint;
  readonly has?: (value: Value) => boolean;
  /** From 0. */
  readonly at?: (index: bigint) => Value | undefined;
  /** The items from the one numbered `index` (from 0) on. */
  readonly from?: (index: bigint) => Iterable<Value>;
  /** For a table, the heads of its columns. */
  readonly heads?: readonly string[];
  /** The items, when they are held in memory. */
  readonly stored?: readonly Value[];
  /** Present when the items are the states of a box-ball system. Without a carrier it is the unbounded one. */
  readonly evolution?: { readonly start: Tensor; readonly steps: number; readonly carrier?: Crystal };
  /** What made a lazy list, so that a worker can make it again. */
  origin?: { readonly expr: Expr; readonly scope: Scope };
}

export const NONE: Value = { kind: 'none' };
export const TRUE: Value = { kind: 'boolean', value: true };
export const FALSE: Value = { kind: 'boolean', value: false };
export const boolean = (value: boolean): Value => (value ? TRUE : FALSE);

/** Making a bigint from a number is slow, and most are small. */
const SMALL = 256;
const SMALL_INTEGERS = Array.from({ length: 2 * SMALL }, (_, j): Value => ({
  kind: 'integer',
  value: BigInt(j - SMALL),
}));

export function integer(value: bigint | number): Value {
  if (typeof value === 'bigint') return { kind: 'integer', value };
  return (
    (value >= -SMALL && value < SMALL && SMALL_INTEGERS[value + SMALL]) || {
      kind: 'integer',
      value: BigInt(value),
    }
  );
}

export const weightValue = (algebra: Algebra, value: Weight): Value => ({
  kind: 'weight',
  value: value.map(BigInt),
  algebra,
});
export const polynomial = (value: Polynomial): Value => ({ kind: 'polynomial', value });
export const rcValue = (value: Rigged): Value => ({ kind: 'rc', value });
export const listValue = (value: List): Value => ({ kind: 'list', value });
export const element = (value: Tensor | undefined): Value => (value ? { kind: 'element', value } : NONE);
export const crystalValue = ({ algebra, factors }: Product): Value => ({
  kind: 'crystal',
  value: { algebra, factors },
});

/** Loops make many short lists, so its closures are made only when they are asked for. */
class StoredList implements List {
  constructor(
    readonly stored: readonly Value[],
    readonly heads: List['heads'],
  ) {}

  get items() {
    return () => this.stored;
  }

  get size() {
    return () => BigInt(this.stored.length);
  }

  get at() {
    return (index: bigint) => this.stored[Number(index)];
  }
}

export const storedList = (stored: readonly Value[], heads?: List['heads']): Value =>
  listValue(new StoredList(stored, heads));

export function* mapped<T>(items: Iterable<T>, map: (item: T) => Value): Generator<Value> {
  for (const item of items) yield map(item);
}

export const sizeOf = (list: List): bigint => list.size?.() ?? countByWalking(list);

export function countByWalking(list: List): bigint {
  let count = 0;
  if (list.stored) count = list.stored.length;
  else if (list.some) list.some(() => void count++);
  else for (const iterator = list.items()[Symbol.iterator](); !iterator.next().done;) count++;
  return BigInt(count);
}

/** Walking this far is often faster than the counting that finds an item of a large set. */
export const NEAR = 16n;

/** Up to `count` items, starting at the one numbered `from` (from 0). */
export function take(list: List, count: number, from: number | bigint = 0): Value[] {
  if (list.stored) return list.stored.slice(Number(from), Number(from) + count);
  const taken: Value[] = [];
  const rest = from < NEAR ? undefined : list.from?.(BigInt(from));
  if (!rest && from >= NEAR && list.at) {
    for (let item; taken.length < count && (item = list.at(BigInt(from) + BigInt(taken.length)));)
      taken.push(item);
    return taken;
  }
  let skip = rest ? 0 : Number(from);
  for (const item of count > 0 ? (rest ?? list.items()) : [])
    if (skip-- <= 0 && taken.push(item) === count) break;
  return taken;
}

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  integer: 'an integer',
  rational: 'a rational',
  laurent: 'a polynomial with a negative power',
  function: 'a function',
  boolean: 'a truth value',
  none: 'none (the crystal zero)',
  weight: 'a weight',
  polynomial: 'a polynomial',
  tableau: 'a Kashiwara–Nakashima tableau',
  element: 'a crystal element',
  crystal: 'a crystal',
  rc: 'a rigged configuration',
  list: 'a list',
};

export function algebraOf(value: Value): Algebra | undefined {
  switch (value.kind) {
    case 'weight':
      return value.algebra;
    case 'tableau':
    case 'element':
    case 'crystal':
    case 'rc':
      return value.value.algebra;
    default:
      return undefined;
  }
}

export function checkAlgebras(values: readonly Value[]): void {
  let first: Algebra | undefined;
  for (let argument = 0; argument < values.length; argument++) {
    const algebra = algebraOf(values[argument]);
    if (!algebra || algebra === (first ??= algebra)) continue;
    const message = `Values of types ${first.name} and ${algebra.name} cannot be combined.`;
    throw new Refusal('mixed-ranks', message, { argument });
  }
}

export function checkFactorCount(count: number | bigint): void {
  if (count <= LIMITS.factors) return;
  throw new Refusal('limit', `A tensor product may have at most ${grouped(LIMITS.factors)} factors.`);
}

export function asPolynomial(value: Value): Polynomial | undefined {
  if (value.kind === 'integer') return value.value === 0n ? [] : [value.value];
  return value.kind === 'polynomial' ? value.value : undefined;
}

export const isZero = (value: Value): boolean => value.kind === 'integer' && value.value === 0n;

const sameBigints = (x: readonly bigint[], y: readonly bigint[]): boolean =>
  x.length === y.length && x.every((c, index) => c === y[index]);

/** `undefined` when the two are different kinds of thing. */
export function equals(x: Value, y: Value): boolean | undefined {
  if (x.kind !== y.kind) return equalsOtherKind(x, y) ?? equalsOtherKind(y, x);
  if (algebraOf(x) !== algebraOf(y)) checkAlgebras([x, y]);
  switch (x.kind) {
    case 'none':
      return true;
    case 'integer':
    case 'boolean':
    case 'function':
      return x.value === (y as typeof x).value;
    case 'rational': {
      const { numerator, denominator } = (y as typeof x).value;
      return x.value.numerator === numerator && x.value.denominator === denominator;
    }
    case 'weight':
    case 'polynomial':
      return sameBigints(x.value, (y as typeof x).value);
    case 'laurent': {
      const { lowest, coefficients } = (y as typeof x).value;
      return x.value.lowest === lowest && sameBigints(x.value.coefficients, coefficients);
    }
    case 'tableau':
      return sameKn(x.value, (y as typeof x).value);
    case 'element':
      return sameTensor(x.value, (y as typeof x).value);
    case 'crystal':
      return sameProduct(x.value, (y as typeof x).value);
    case 'rc':
      return sameProduct(x.value, (y as typeof x).value) && samePartitions(x.value, (y as typeof x).value);
    case 'list':
      return sameItems(x.value, (y as typeof x).value);
  }
}

export const isScalar = ({ kind }: Value): boolean =>
  kind === 'integer' || kind === 'rational' || kind === 'polynomial' || kind === 'laurent';

function equalsOtherKind(x: Value, y: Value): boolean | undefined {
  if (x.kind === 'none') return false;
  if (x.kind === 'weight' && isZero(y)) return x.value.every((c) => c === 0n);
  if (!isScalar(x) || !isScalar(y)) return undefined;
  const [p, r] = [asPolynomial(x), asPolynomial(y)];
  return p !== undefined && r !== undefined && sameBigints(p, r);
}

function sameItems(x: List, y: List): boolean {
  const others = y.items()[Symbol.iterator]();
  for (const item of x.items()) {
    const other = others.next();
    if (other.done || !equals(item, other.value)) return false;
  }
  return others.next().done === true;
}

export function contains(list: List, value: Value): boolean {
  if (list.has) return list.has(value);
  for (const item of list.items()) if (equals(item, value)) return true;
  return false;
}
