// / div and mod. Nothing is rounded but by `div`.
import * as poly from '../../math/sums/polynomial.js';
import { capitalized } from '../notation.js';
import { absolute, asLaurent, asRational, inLowestTerms, laurent, tightened } from '../numbers.js';
import { Refusal } from '../problem.js';
import { KIND_NAMES, type Value, integer } from '../values.js';
import { checkPolynomialSize, fraction, log2, multiply } from './arithmetic.js';

const byZero = (): Refusal => new Refusal('wrong-arguments', 'This divides by zero.', { argument: 1 });

/** The quotient, when it has integer coefficients and leaves no remainder. */
function exactQuotient(p: poly.Polynomial, divisor: poly.Polynomial): poly.Polynomial | undefined {
  const rest = [...p];
  const top = divisor.length - 1;
  const terms = divisor.flatMap((c, d) => (c === 0n ? [] : [d]));
  const quotient = new Array<bigint>(Math.max(0, p.length - top)).fill(0n);
  for (let d = quotient.length - 1; d >= 0; d--) {
    if (rest[d + top] === 0n) continue;
    if (rest[d + top] % divisor[top] !== 0n) return undefined;
    quotient[d] = rest[d + top] / divisor[top];
    checkPolynomialSize(quotient.length - d, log2(quotient[d]));
    for (const j of terms) rest[d + j] -= quotient[d] * divisor[j];
  }
  return rest.every((c) => c === 0n) ? quotient : undefined;
}

export function divide(x: Value, y: Value): Value {
  const number = asRational(y);
  if (number?.numerator === 0n) throw byZero();
  if (x.kind === 'integer' && y.kind === 'integer') return fraction(x.value, y.value);
  const [p, r] = [asLaurent(x), asLaurent(y)];
  if (number && (p || x.kind === 'rational' || x.kind === 'weight')) {
    const { numerator, denominator } = number;
    return multiply(x, inLowestTerms(numerator < 0n ? -denominator : denominator, absolute(numerator)));
  }
  if (!p || !r) {
    const message = `${capitalized(KIND_NAMES[x.kind])} cannot be divided by ${KIND_NAMES[y.kind]}.`;
    throw new Refusal('wrong-arguments', message);
  }
  const [top, bottom] = [tightened(p), tightened(r)];
  const quotient = exactQuotient(top.coefficients, bottom.coefficients);
  if (!quotient) {
    const message =
      'This division leaves a remainder: the quotient is no polynomial with integer coefficients.';
    throw new Refusal('wrong-arguments', message);
  }
  const lowest = top.lowest - bottom.lowest;
  checkPolynomialSize(Math.max(-lowest, lowest + quotient.length - 1), 1);
  return laurent(lowest, quotient);
}

function remainder(word: string, x: Value, y: Value): [bigint, bigint, bigint] {
  if (x.kind !== 'integer' || y.kind !== 'integer') {
    const argument = x.kind === 'integer' ? 1 : 0;
    const message = `“${word}” takes integers, and this is ${KIND_NAMES[[x, y][argument].kind]}.`;
    throw new Refusal('wrong-arguments', message, { argument });
  }
  if (y.value === 0n) throw byZero();
  const rest = x.value % y.value;
  return [x.value, y.value, rest !== 0n && rest < 0n !== y.value < 0n ? rest + y.value : rest];
}

/** It has the sign of the divisor. */
export const modulo = (x: Value, y: Value): Value => integer(remainder('mod', x, y)[2]);

export function floorDivide(x: Value, y: Value): Value {
  const [dividend, divisor, rest] = remainder('div', x, y);
  return integer((dividend - rest) / divisor);
}

export const DIVISIONS: Readonly<Record<string, (x: Value, y: Value) => Value>> = {
  '/': divide,
  div: floorDivide,
  mod: modulo,
};
