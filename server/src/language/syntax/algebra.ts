import { LIMITS } from '../limits.js';
import { clipped } from '../notation.js';
import { type Span, fail } from '../problem.js';

export function supportedType(letter: string, digits: string, twist: string | undefined, span: Span): string {
  if (letter.toUpperCase() !== 'D' || (twist !== undefined && Number(twist) !== 1)) {
    const written = clipped(`${letter.toUpperCase()}${digits}${twist ? `^(${twist})` : ''}`);
    fail(span, 'unsupported', `Type ${written} is not supported; Crys knows the types Dₙ⁽¹⁾.`);
  }
  const n = Number(digits);
  if (n < 4) fail(span, 'unsupported', `Type D${n} is not supported; the rank must be at least 4.`);
  if (n > LIMITS.rank) fail(span, 'limit', `The rank may be at most ${LIMITS.rank}.`);
  return `D${n}`;
}
