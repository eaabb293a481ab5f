import type { TypeStatement } from '../generated/ast.js';
import { LIMITS } from '../limits.js';
import { clipped } from '../notation.js';
import { type Span, fail } from '../problem.js';

/** The n of a statement that names Dₙ⁽¹⁾. */
export function declaredRank({ name, rank, twist }: TypeStatement, span: Span): number {
  const [, letter, attached] = /^([A-G])_?(\d*)$/i.exec(name.normalize('NFKC')) ?? [];
  const digits = attached ? rank === undefined && attached : rank;
  if (!letter || !digits) fail(span, 'syntax', 'Name the algebra as in “type D4”.');
  return supportedRank(letter, digits, twist, span);
}

export function supportedRank(letter: string, digits: string, twist: string | undefined, span: Span): number {
  if (letter.toUpperCase() !== 'D' || (twist !== undefined && Number(twist) !== 1)) {
    const written = clipped(`${letter.toUpperCase()}${digits}${twist ? `^(${twist})` : ''}`);
    fail(span, 'unsupported', `Type ${written} is not supported; Crys knows the types Dₙ⁽¹⁾.`);
  }
  const n = Number(digits);
  if (n < 4) fail(span, 'unsupported', `Type D${n} is not supported; the rank must be at least 4.`);
  if (n > LIMITS.rank) fail(span, 'limit', `The rank may be at most ${LIMITS.rank}.`);
  return n;
}
