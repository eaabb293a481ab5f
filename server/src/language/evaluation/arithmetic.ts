// + - * ^ and ⊗ on values. Results that would be too large are refused before they are computed.
import type { Algebra } from '../../math/algebra.js';
import { type Tensor, concat } from '../../math/crystal/tensor.js';
import * as poly from '../../math/sums/polynomial.js';
import { LIMITS, grouped } from '../limits.js';
import { capitalized } from '../notation.js';
import { Refusal } from '../problem.js';
import {
  KIND_NAMES,
  type Kind,
  NONE,
  type Value,
  asPolynomial,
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

/** A running total of integers, polynomials or weights. */
export class Sum {
  private kind: 'integer' | 'polynomial' | 'weight' = 'integer';
  private coefficients: bigint[] = [0n];
  private algebra?: Algebra;

  add(term: Value): void {
    if (term.kind === 'weight' && this.kind === 'integer' && this.coefficients[0] === 0n) {
      [this.kind, this.coefficients, this.algebra] = ['weight', term.value.slice(), term.algebra];
    } else if (term.kind === 'weight' && this.kind === 'weight') {
      checkAlgebras([this.total(), term]);
      poly.addTo(this.coefficients, term.value);
    } else {
      const added = asPolynomial(term);
      if (!added && term.kind !== 'weight') {
        throw wrong(
          `Only integers, polynomials and weights can be added, and this is ${KIND_NAMES[term.kind]}.`,
        );
      }
      if (!added || (this.kind === 'weight' && added.length > 0)) {
        throw wrong(`${capitalized(KIND_NAMES[term.kind])} cannot be added to ${KIND_NAMES[this.kind]}.`);
      }
      if (term.kind === 'polynomial' && this.kind === 'integer') this.kind = 'polynomial';
      poly.addTo(this.coefficients, added);
    }
  }

  total(): Value {
    if (this.kind === 'integer') return integer(this.coefficients[0]);
    return this.algebra
      ? { kind: 'weight', value: this.coefficients, algebra: this.algebra }
      : polynomial(poly.trim(this.coefficients));
  }
}

export function negate(value: Value): Value {
  if (value.kind === 'integer') return integer(-value.value);
  if (value.kind === 'weight' || value.kind === 'polynomial') return multiply(integer(-1), value);
  throw wrong(`${capitalized(KIND_NAMES[value.kind])} has no negative.`);
}

export function multiply(x: Value, y: Value): Value {
  if (x.kind === 'weight' && y.kind === 'integer') return multiply(y, x);
  if (x.kind === 'integer' && (y.kind === 'integer' || y.kind === 'weight')) {
    checkIntegerSize(log2(x.value) + log2(y.kind === 'integer' ? y.value : poly.norm(y.value)));
    return y.kind === 'integer'
      ? integer(x.value * y.value)
      : { ...y, value: y.value.map((c) => c * x.value) };
  }
  const [p, r] = [asPolynomial(x), asPolynomial(y)];
  if (!p || !r) {
    const hint = x.kind === y.kind && (x.kind === 'element' || x.kind === 'crystal') ? ' Use ⊗ or @.' : '';
    throw wrong(`${capitalized(KIND_NAMES[x.kind])} cannot be multiplied by ${KIND_NAMES[y.kind]}.${hint}`);
  }
  checkPolynomialSize(p.length + r.length - 2, log2(poly.norm(p)) + log2(poly.norm(r)));
  return polynomial(poly.multiply(p, r));
}

function integerPower(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  checkIntegerSize(log2(base) * Number(exponent));
  return base ** exponent;
}

export function power(base: Value, exponent: Value): Value {
  if (exponent.kind !== 'integer')
    throw wrong(`An exponent is an integer, not ${KIND_NAMES[exponent.kind]}.`, 1);
  if (exponent.value < 0n) throw wrong('An exponent cannot be negative.', 1);
  const times = Number(exponent.value);
  if (base.kind === 'integer') return integer(integerPower(base.value, exponent.value));
  if (base.kind === 'polynomial') {
    if (base.value.length <= 1)
      return polynomial(poly.trim([integerPower(base.value[0] ?? 0n, exponent.value)]));
    checkPolynomialSize((base.value.length - 1) * times, log2(poly.norm(base.value)) * times);
    return polynomial(poly.power(base.value, times));
  }
  if (base.kind !== 'element' && base.kind !== 'crystal') {
    throw wrong(`${capitalized(KIND_NAMES[base.kind])} has no powers.`, 0);
  }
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
