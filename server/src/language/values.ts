import type { Algebra } from '../math/algebra.js';
import type { Rigged } from '../math/bijection/phi.js';
import { type Weight } from '../math/cartan/cartan.js';
import { type Product, sameProduct } from '../math/crystal/crystal.js';
import { type KnTableau, sameKn } from '../math/crystal/kn-tableau.js';
import { type Tensor, sameTensor } from '../math/crystal/tensor.js';
import { samePartitions } from '../math/rigged/configuration.js';
import type { Polynomial } from '../math/sums/polynomial.js';
import type { Scope } from './evaluation/scope.js';
import { LIMITS, grouped } from './limits.js';
import { Refusal } from './problem.js';
import type { Expr } from './syntax/tree.js';

export type Value =
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'none' }
  | { readonly kind: 'weight'; readonly value: readonly bigint[]; readonly algebra: Algebra }
  | { readonly kind: 'polynomial'; readonly value: Polynomial }
  | { readonly kind: 'tableau'; readonly value: KnTableau }
  | { readonly kind: 'element'; readonly value: Tensor }
  | { readonly kind: 'crystal'; readonly value: Product }
  | { readonly kind: 'rc'; readonly value: Rigged }
  | { readonly kind: 'list'; readonly value: List };

export type Kind = Value['kind'];

export type ValueOf<K extends Kind> = Extract<Value, { kind: K }>;

/** Only `items` is required. The other methods are short cuts that list nothing. */
export interface List {
  readonly items: () => Iterable<Value>;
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
  /** What made a lazy list, so that a worker can make it again. */
  origin?: { readonly expr: Expr; readonly scope: Scope };
}

export const NONE: Value = { kind: 'none' };
export const integer = (value: bigint | number): Value => ({ kind: 'integer', value: BigInt(value) });
export const boolean = (value: boolean): Value => ({ kind: 'boolean', value });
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

export const storedList = (stored: readonly Value[]): Value =>
  listValue({
    stored,
    items: () => stored,
    size: () => BigInt(stored.length),
    at: (index) => stored[Number(index)],
  });

export function* mapped<T>(items: Iterable<T>, map: (item: T) => Value): Generator<Value> {
  for (const item of items) yield map(item);
}

export function sizeOf(list: List): bigint {
  if (list.size) return list.size();
  let count = 0;
  for (const iterator = list.items()[Symbol.iterator](); !iterator.next().done;) count++;
  return BigInt(count);
}

/** Up to `count` items, starting at the one numbered `from` (from 0). */
export function take(list: List, count: number, from = 0): Value[] {
  const taken: Value[] = [];
  if (list.at) {
    for (let item; taken.length < count && (item = list.at(BigInt(from + taken.length)));) taken.push(item);
    return taken;
  }
  let skipped = 0;
  for (const item of list.items()) {
    if (skipped++ >= from && taken.push(item) === count) break;
  }
  return taken;
}

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  integer: 'an integer',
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
  if (x.kind === 'none' || y.kind === 'none') return x.kind === y.kind;
  if (x.kind === 'weight' && isZero(y)) return x.value.every((c) => c === 0n);
  if (y.kind === 'weight' && isZero(x)) return equals(y, x);
  const [p, r] = [asPolynomial(x), asPolynomial(y)];
  if (p && r) return sameBigints(p, r);
  if (x.kind !== y.kind) return undefined;
  checkAlgebras([x, y]);
  if (x.kind === 'weight' && y.kind === 'weight') return sameBigints(x.value, y.value);
  if (x.kind === 'tableau' && y.kind === 'tableau') return sameKn(x.value, y.value);
  if (x.kind === 'element' && y.kind === 'element') return sameTensor(x.value, y.value);
  if (x.kind === 'crystal' && y.kind === 'crystal') return sameProduct(x.value, y.value);
  if (x.kind === 'rc' && y.kind === 'rc')
    return sameProduct(x.value, y.value) && samePartitions(x.value, y.value);
  if (x.kind === 'list' && y.kind === 'list') return sameItems(x.value, y.value);
  return x.value === y.value;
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
