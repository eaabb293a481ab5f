// Rationals and Laurent polynomials. Each value has the simplest kind that holds it.
import { type Polynomial, trim } from '../math/sums/polynomial.js';
import type { Value, ValueOf } from './values.js';

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The coefficients from q^lowest up. */
export interface Laurent {
  readonly lowest: number;
  readonly coefficients: Polynomial;
}

export type NumberValue = ValueOf<'integer' | 'rational'>;

export const isNumber = (value: Value): value is NumberValue =>
  value.kind === 'integer' || value.kind === 'rational';

export const absolute = (x: bigint): bigint => (x < 0n ? -x : x);

export function gcd(x: bigint, y: bigint): bigint {
  while (y !== 0n) [x, y] = [y, x % y];
  return absolute(x);
}

/** The denominator must not be 0. */
export function rational(numerator: bigint, denominator: bigint): NumberValue {
  const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return inLowestTerms(numerator / common, denominator / common);
}

export const inLowestTerms = (numerator: bigint, denominator: bigint): NumberValue =>
  denominator === 1n
    ? { kind: 'integer', value: numerator }
    : { kind: 'rational', value: { numerator, denominator } };

/** Also of a polynomial that is a constant. */
export function asRational(value: Value): Rational | undefined {
  if (value.kind === 'rational') return value.value;
  if (value.kind === 'integer') return { numerator: value.value, denominator: 1n };
  const isConstant = value.kind === 'polynomial' && value.value.length <= 1;
  return isConstant ? { numerator: value.value.at(0) ?? 0n, denominator: 1n } : undefined;
}

export function compareNumbers(x: NumberValue, y: NumberValue): number {
  if (x.kind === 'integer' && y.kind === 'integer') return x.value < y.value ? -1 : x.value > y.value ? 1 : 0;
  const [a, b] = [asRational(x), asRational(y)] as Rational[];
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** A polynomial, unless a negative power has a coefficient. */
export function laurent(lowest: number, coefficients: Polynomial): Value {
  const first = coefficients.findIndex((c) => c !== 0n);
  if (first < 0) return { kind: 'polynomial', value: [] };
  const kept = trim(coefficients.slice(first));
  if (lowest + first < 0) return { kind: 'laurent', value: { lowest: lowest + first, coefficients: kept } };
  return { kind: 'polynomial', value: new Array<bigint>(lowest + first).fill(0n).concat(kept) };
}

export function asLaurent(value: Value): Laurent | undefined {
  if (value.kind === 'laurent') return value.value;
  if (value.kind === 'polynomial') return { lowest: 0, coefficients: value.value };
  return value.kind === 'integer'
    ? { lowest: 0, coefficients: value.value === 0n ? [] : [value.value] }
    : undefined;
}

/** The same, starting at its lowest power that has a coefficient. */
export function tightened({ lowest, coefficients }: Laurent): Laurent {
  const first = Math.max(
    0,
    coefficients.findIndex((c) => c !== 0n),
  );
  return { lowest: lowest + first, coefficients: coefficients.slice(first) };
}
