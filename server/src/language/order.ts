// The order of `sorted` and `tally`, and the keys by which equal values are found.
import { alphabetOf } from '../math/algebra.js';
import { type Crystal, type Product, columnsOf } from '../math/crystal/crystal.js';
import type { Tensor } from '../math/crystal/tensor.js';
import { capitalized } from './notation.js';
import { type Laurent, asLaurent, asRational, compareNumbers, isNumber } from './numbers.js';
import { shortText } from './printing.js';
import { Refusal } from './problem.js';
import { KIND_NAMES, type Value, algebraOf, checkAlgebras, isScalar, isZero } from './values.js';
import { itemsOf } from './walk.js';

type Order<T> = (x: T, y: T) => number;

const bySize = <T extends number | bigint>(x: T, y: T): number => (x < y ? -1 : x > y ? 1 : 0);

/** A list comes before those that continue it. */
function dictionary<T>(xs: readonly T[], ys: readonly T[], order: Order<T>): number {
  for (let j = 0; j < xs.length && j < ys.length; j++) {
    const found = order(xs[j], ys[j]);
    if (found !== 0) return found;
  }
  return xs.length - ys.length;
}

/** As their values at a large q. */
function byPolynomial(x: Laurent, y: Laurent): number {
  const at = ({ lowest, coefficients }: Laurent, d: number): bigint => coefficients[d - lowest] ?? 0n;
  const top = Math.max(x.lowest + x.coefficients.length, y.lowest + y.coefficients.length);
  for (let d = top - 1; d >= Math.min(x.lowest, y.lowest); d--)
    if (at(x, d) !== at(y, d)) return bySize(at(x, d), at(y, d));
  return 0;
}

function byScalar(x: Value, y: Value): number {
  if (isNumber(x) && isNumber(y)) return compareNumbers(x, y);
  const [p, r] = [x, y].map((value, j) => {
    const { lowest, coefficients } = asLaurent(value) ?? {
      lowest: 0,
      coefficients: [asRational(value)?.numerator ?? 0n],
    };
    const across = asRational([y, x][j])?.denominator ?? 1n;
    return { lowest, coefficients: coefficients.map((c) => c * across) };
  });
  return byPolynomial(p, r);
}

const byCrystal: Order<Crystal> = (x, y) => x.r - y.r || x.s - y.s || x.family.length - y.family.length;

const byProduct: Order<Product> = (x, y) =>
  x.factors === y.factors ? 0 : dictionary(x.factors, y.factors, byCrystal);

/** The columns from the left, each from the bottom. */
export const wordOf = ({ factors, tableaux }: Tensor): number[] =>
  factors.flatMap((crystal, j) => columnsOf(crystal, tableaux[j]).flatMap((column) => column.toReversed()));

function byWord({ algebra }: Pick<Product, 'algebra'>, xs: readonly number[], ys: readonly number[]): number {
  const alphabet = alphabetOf(algebra);
  return dictionary(xs, ys, (x, y) => alphabet.place(x) - alphabet.place(y) || y - x);
}

/** Negative when x comes first. `none` comes last. Refuses values of different kinds. */
export function compareValues(x: Value, y: Value): number {
  if (isScalar(x) && isScalar(y)) return byScalar(x, y);
  if (x.kind === 'none' || y.kind === 'none') return Number(x.kind === 'none') - Number(y.kind === 'none');
  if (x.kind === 'weight' && isZero(y)) return Math.sign(Number(x.value.find((c) => c !== 0n) ?? 0));
  if (y.kind === 'weight' && isZero(x)) return -compareValues(y, x);
  if (algebraOf(x) !== algebraOf(y)) checkAlgebras([x, y]);
  if (x.kind === 'list' && y.kind === 'list')
    return dictionary(itemsOf(x.value), itemsOf(y.value), compareValues);
  if (x.kind === 'boolean' && y.kind === 'boolean') return Number(x.value) - Number(y.value);
  if (x.kind === 'weight' && y.kind === 'weight') return dictionary(x.value, y.value, bySize);
  if (x.kind === 'crystal' && y.kind === 'crystal') return byProduct(x.value, y.value);
  if (x.kind === 'element' && y.kind === 'element')
    return byProduct(x.value, y.value) || byWord(x.value, wordOf(x.value), wordOf(y.value));
  if (x.kind === 'tableau' && y.kind === 'tableau')
    return dictionary(x.value.columns, y.value.columns, (c, d) =>
      byWord(x.value, c.toReversed(), d.toReversed()),
    );
  if (x.kind === 'rc' && y.kind === 'rc') {
    const by = (key: 'length' | 'rigging'): number =>
      dictionary(x.value.partitions, y.value.partitions, (s, t) =>
        dictionary(s, t, (u, v) => u[key] - v[key]),
      );
    return byProduct(x.value, y.value) || by('length') || by('rigging');
  }
  throw new Refusal(
    'wrong-arguments',
    `${capitalized(KIND_NAMES[x.kind])} cannot be compared with ${KIND_NAMES[y.kind]}.`,
  );
}

/** The same for equal values of one algebra. */
export function keyOf(value: Value): string {
  if (value.kind === 'integer') return String(value.value);
  if (value.kind === 'list') return `{${itemsOf(value.value).map(keyOf).join()}}`;
  return value.kind === 'tableau' ? `kn ${value.value.columns.join(' ')};` : shortText(value, Infinity);
}
