// + - * ^ and ⊗ on values. Results that would be too large are refused before they are computed.
import type { Algebra } from '../../math/algebra.js';
import { type Tensor, concat } from '../../math/crystal/tensor.js';
import * as poly from '../../math/sums/polynomial.js';
import { LIMITS, grouped } from '../limits.js';
import { capitalized, clipped } from '../notation.js';
import {
  type Laurent,
  type Rational,
  absolute,
  asLaurent,
  asRational,
  inLowestTerms,
  isNumber,
  laurent,
  rational,
  tightened,
} from '../numbers.js';
import { Refusal } from '../problem.js';
import {
  KIND_NAMES,
  type Kind,
  NONE,
  type Value,
  type ValueOf,
  isScalar,
  checkFactorCount,
  checkAlgebras,
  crystalValue,
  element,
  integer,
  polynomial,
} from '../values.js';

const wrong = (message: string, argument?: number): Refusal =>
  new Refusal('wrong-arguments', message, { argument });

/** log₂ of the absolute value, or a little more. */
export function log2(value: bigint): number {
  const size = Math.abs(Number(value));
  return size === 0 ? 0 : Number.isFinite(size) ? Math.log2(size) : poly.bitLength(value);
}

export function checkIntegerSize(bits: number): void {
  if (bits <= LIMITS.integerBits) return;
  throw new Refusal('limit', `This integer is too large: the limit is ${grouped(LIMITS.integerBits)} bits.`);
}

export function checkPolynomialSize(degree: number, coefficientBits: number): void {
  if (degree > LIMITS.degree) {
    throw new Refusal('limit', `A polynomial may have degree at most ${grouped(LIMITS.degree)}.`);
  }
  checkIntegerSize(coefficientBits);
  if (degree * coefficientBits > LIMITS.polynomialBits) {
    throw new Refusal(
      'limit',
      `This polynomial is too large: the limit is ${grouped(LIMITS.polynomialBits)} bits.`,
    );
  }
}

/** Euclid's algorithm takes quadratic time, so rationals have a lower limit than integers. */
function checkRationalSize(...bits: number[]): void {
  if (Math.max(...bits) <= LIMITS.rationalBits) return;
  throw new Refusal(
    'limit',
    `This rational is too large: the limit is ${grouped(LIMITS.rationalBits)} bits.`,
  );
}

export function fraction(numerator: bigint, denominator: bigint): Value {
  if (numerator % denominator === 0n) return integer(numerator / denominator);
  checkRationalSize(log2(numerator), log2(denominator));
  return rational(numerator, denominator);
}

/** A running total of numbers, polynomials or weights. */
export class Sum {
  private kind: 'integer' | 'rational' | 'polynomial' | 'weight' = 'integer';
  /** The integers so far, or all the numbers. */
  private numerator = 0n;
  private denominator = 1n;
  /** Of Λ₁, Λ₂, … or of q⁰, q¹, … */
  private upwards: bigint[] | undefined = undefined;
  /** Of q⁻¹, q⁻², … */
  private downwards: bigint[] | undefined = undefined;
  private algebra: Algebra | undefined = undefined;

  add(term: Value): void {
    if (term.kind === 'integer' && this.kind === 'integer') this.numerator += term.value;
    else if (term.kind === 'weight') this.addWeight(term);
    else if (!isScalar(term))
      throw wrong(
        `Only numbers, polynomials and weights can be added, and this is ${KIND_NAMES[term.kind]}.`,
      );
    else if (this.kind === 'weight') {
      if (asRational(term)?.numerator !== 0n) throw this.mismatch(term);
    } else if (term.kind === 'rational' || (this.kind === 'rational' && asRational(term)))
      this.addNumber(term);
    else if (this.kind === 'rational') throw this.mismatch(term);
    else this.addPowers(asLaurent(term) as Laurent);
  }

  total(): Value {
    const { kind, algebra, numerator, denominator, upwards = [], downwards } = this;
    if (kind === 'integer' || kind === 'rational') return inLowestTerms(numerator, denominator);
    if (algebra) return { kind: 'weight', value: upwards, algebra };
    return downwards
      ? laurent(-downwards.length, downwards.toReversed().concat(upwards))
      : polynomial(poly.trim(upwards));
  }

  private mismatch(term: Value): Refusal {
    const isWhole = this.kind !== 'weight' && term.kind !== 'weight' ? ' Coefficients are integers.' : '';
    return wrong(
      `${capitalized(KIND_NAMES[term.kind])} cannot be added to ${KIND_NAMES[this.kind]}.${isWhole}`,
    );
  }

  private addWeight(term: ValueOf<'weight'>): void {
    if (this.kind === 'weight') checkAlgebras([this.total(), term]);
    else if (this.kind !== 'integer' || this.numerator !== 0n) throw this.mismatch(term);
    [this.kind, this.algebra] = ['weight', term.algebra];
    poly.addTo((this.upwards ??= []), term.value);
  }

  private addNumber(term: Value): void {
    const [x, y] = [asRational(this.total()), asRational(term) as Rational];
    if (!x) throw this.mismatch(term);
    const sum = asRational(
      fraction(x.numerator * y.denominator + y.numerator * x.denominator, x.denominator * y.denominator),
    ) as Rational;
    [this.numerator, this.denominator] = [sum.numerator, sum.denominator];
    [this.kind, this.upwards, this.downwards] = [
      sum.denominator === 1n ? 'integer' : 'rational',
      undefined,
      undefined,
    ];
  }

  private addPowers({ lowest, coefficients }: Laurent): void {
    this.kind = 'polynomial';
    this.upwards ??= [this.numerator];
    poly.addTo(this.upwards, lowest === 0 ? coefficients : coefficients.slice(-lowest));
    if (lowest === 0) return;
    const below = Array.from({ length: -lowest }, (_, j) => coefficients[-lowest - 1 - j] ?? 0n);
    poly.addTo((this.downwards ??= []), below);
  }
}

export function negate(value: Value): Value {
  if (value.kind === 'integer') return integer(-value.value);
  if (value.kind === 'weight' || isScalar(value)) return multiply(integer(-1), value);
  throw wrong(`${capitalized(KIND_NAMES[value.kind])} has no negative.`);
}

const SMALL = 2n ** 62n;

const isSmall = (x: bigint): boolean => x < SMALL && x > -SMALL;

/** Coefficients stay integers, so the denominator must divide each. */
function scaled(coefficients: readonly bigint[], { numerator, denominator }: Rational): bigint[] {
  checkIntegerSize(log2(numerator) + log2(poly.norm(coefficients)));
  if (denominator === 1n) return coefficients.map((c) => c * numerator);
  const odd = coefficients.find((c) => c % denominator !== 0n);
  if (odd === undefined) return coefficients.map((c) => (c / denominator) * numerator);
  const [divisor, dividend] = [clipped(String(denominator)), clipped(String(odd))];
  throw wrong(
    `This leaves a remainder: coefficients are integers, and ${divisor} does not divide ${dividend}.`,
  );
}

export function multiply(x: Value, y: Value): Value {
  if (x.kind === 'integer' && y.kind === 'integer') {
    if (!isSmall(x.value) || !isSmall(y.value)) checkIntegerSize(log2(x.value) + log2(y.value));
    return integer(x.value * y.value);
  }
  if (isNumber(y) && !isNumber(x) && (x.kind === 'weight' || isScalar(x))) return multiply(y, x);
  const [p, r] = [asLaurent(x), asLaurent(y)];
  if (p && r) {
    const [lowest, length] = [p.lowest + r.lowest, p.coefficients.length + r.coefficients.length];
    checkPolynomialSize(
      Math.max(-lowest, lowest + length - 2),
      log2(poly.norm(p.coefficients)) + log2(poly.norm(r.coefficients)),
    );
    const product = poly.multiply(p.coefficients, r.coefficients);
    return lowest === 0 ? polynomial(product) : laurent(lowest, product);
  }
  const [a, b] = [isNumber(x) && asRational(x), asRational(y)];
  if (a && b) return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
  if (a && r) return laurent(r.lowest, scaled(r.coefficients, a));
  if (a && y.kind === 'weight') return { ...y, value: scaled(y.value, a) };
  const hint = x.kind === y.kind && (x.kind === 'element' || x.kind === 'crystal') ? ' Use ⊗ or @.' : '';
  throw wrong(`${capitalized(KIND_NAMES[x.kind])} cannot be multiplied by ${KIND_NAMES[y.kind]}.${hint}`);
}

function integerPower(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  checkIntegerSize(log2(base) * Number(exponent));
  return base ** exponent;
}

function numberPower({ numerator, denominator }: Rational, exponent: bigint): Value {
  if (exponent < 0n && numerator === 0n) throw wrong('This divides by zero.', 0);
  const [top, bottom] = exponent < 0n ? [denominator, numerator] : [numerator, denominator];
  const times = absolute(exponent);
  if (absolute(bottom) !== 1n) checkRationalSize(log2(top) * Number(times), log2(bottom) * Number(times));
  return inLowestTerms(integerPower(bottom < 0n ? -top : top, times), integerPower(absolute(bottom), times));
}

function polynomialPower(base: Laurent, exponent: bigint): Value {
  const { lowest, coefficients } = tightened(base);
  const times = Number(absolute(exponent));
  if (exponent < 0n && (coefficients.length > 1 || absolute(coefficients[0]) !== 1n))
    throw wrong('Among polynomials, only the powers of q and their negatives have negative powers.', 0);
  const reach = Math.max(-lowest, lowest + coefficients.length - 1);
  checkPolynomialSize(reach * times, log2(poly.norm(coefficients)) * times);
  return laurent(lowest * Number(exponent), poly.power(coefficients, times));
}

export function power(base: Value, exponent: Value): Value {
  if (exponent.kind !== 'integer')
    throw wrong(`An exponent is an integer, not ${KIND_NAMES[exponent.kind]}.`, 1);
  const number = asRational(base);
  if (number) {
    const result = numberPower(number, exponent.value);
    return base.kind === 'polynomial' && result.kind === 'integer' ? laurent(0, [result.value]) : result;
  }
  if (isScalar(base)) return polynomialPower(asLaurent(base) as Laurent, exponent.value);
  if (base.kind !== 'element' && base.kind !== 'crystal') {
    throw wrong(`${capitalized(KIND_NAMES[base.kind])} has no powers.`, 0);
  }
  if (exponent.value < 0n) throw wrong('The exponent of a tensor power cannot be negative.', 1);
  const times = Number(exponent.value);
  const { algebra, factors } = base.value;
  checkFactorCount(BigInt(factors.length) * exponent.value);
  const repeated = <T>(items: readonly T[]): T[] =>
    Array.from({ length: items.length && items.length * times }, (_, j) => items[j % items.length]);
  const product = { algebra, factors: repeated(factors) };
  return base.kind === 'crystal'
    ? crystalValue(product)
    : element({ ...product, tableaux: repeated(base.value.tableaux) });
}

const FACTOR_ADVICE: Partial<Record<Kind, string>> = {
  tableau: ' Fill it first, with fill(k, …).',
  integer: ' A letter needs brackets, as in [1].',
};

export const whyNoFactor = (kind: Kind): string =>
  `⊗ joins elements or joins crystals, and this is ${KIND_NAMES[kind]}.${FACTOR_ADVICE[kind] ?? ''}`;

/** Of crystals, or of elements, where the crystal zero absorbs the rest. */
export function tensorProduct(operands: readonly Value[]): Value {
  const kind = operands[0].kind === 'crystal' ? 'crystal' : 'element';
  const parts = operands.flatMap((operand, index) => {
    if (operand.kind === kind) return [operand.value];
    if (operand.kind === 'none' && kind === 'element') return [];
    throw wrong(whyNoFactor(operand.kind), index);
  });
  checkAlgebras(operands);
  if (parts.length < operands.length) return NONE;
  checkFactorCount(parts.reduce((count, part) => count + part.factors.length, 0));
  const { algebra } = parts[0];
  if (kind === 'element') return element(concat(algebra, parts as Tensor[]));
  return crystalValue({ algebra, factors: parts.flatMap((part) => part.factors) });
}
