// As much Python as it takes to read written-out arguments: numbers, strings, lists, and + and * on lists.
import { type Numeral, numeral } from '../language/evaluation/from-numbers.js';
import { LIMITS } from '../language/limits.js';
import type { Span } from '../language/problem.js';
import { depthStep } from '../language/syntax/characters.js';
import { type Block, type Token, tokensOf } from './blocks.js';

export type Literal =
  | Numeral
  | (Span &
      (
        | { readonly kind: 'string'; readonly text: string }
        | { readonly kind: 'list'; readonly items: readonly Literal[]; readonly size: number }
        | { readonly kind: 'none' | 'computed' }
      ));

export const isName = (token?: Token): token is Token => /^[\p{L}_]/u.test(token?.text ?? '');

export const pythonTokens = (block: Block): Token[] =>
  tokensOf(block, /#.*|'[^']*'|"[^"]*"|\d+|[\p{L}_][\p{L}\d_]*|[=!<>+*-]=|\S/gu).filter(
    ({ text }) => text[0] !== '#' && text !== '\\',
  );

/** The tokens that are outside all brackets, with their indices. */
function* outermost(tokens: readonly Token[]): Generator<[number, string]> {
  let depth = 0;
  for (const [at, { text }] of tokens.entries()) {
    depth += depthStep(text);
    if (depth === 0) yield [at, text];
  }
}

/** Cuts at each separator that is outside all brackets. Empty parts are left out. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const cuts = [...outermost(tokens)].filter(([, text]) => text === separator).map(([at]) => at);
  return [-1, ...cuts].map((cut, j) => tokens.slice(cut + 1, cuts[j])).filter((part) => part.length > 0);
}

/** The names before the last assignment or `in` of a statement: all that it may bind, and some more. */
export function targetsOf(tokens: readonly Token[]): Token[] {
  const [last] = [...outermost(tokens)].findLast(([, text]) => /^[+*-]?=$|^in$/.test(text)) ?? [0];
  return tokens.slice(0, last).filter(isName);
}

/** The index of the bracket that closes the one at `open`, or the number of tokens. */
export function closerOf(tokens: readonly Token[], open: number): number {
  for (let at = open, depth = 0; at < tokens.length; at++) {
    depth += depthStep(tokens[at].text);
    if (depth === 0) return at;
  }
  return tokens.length;
}

const sizeOf = (literal: Literal): number => (literal.kind === 'list' ? literal.size : 1);

/** The numbers and brackets in a list, counting repeats. */
const MOST_SIZE = 4 * LIMITS.factors;
const MOST_DEPTH = 12;

/** Calls that change nothing that matters here. */
const TRANSPARENT = ['CartanType', 'Integer', 'Partition', 'list', 'tuple'];

/** `computed` for whatever only Python could work out. */
export function literalOf(tokens: readonly Token[], names: ReadonlyMap<string, Literal>, depth = 0): Literal {
  const span = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
  const computed: Literal = { kind: 'computed', ...span };
  if (depth > MOST_DEPTH) return computed;
  const inner = (part: readonly Token[]): Literal => literalOf(part, names, depth + 1);
  const listOf = (items: readonly Literal[]): Literal => {
    const size = items.reduce((sum, item) => sum + sizeOf(item), 1);
    return size > MOST_SIZE ? computed : { kind: 'list', items, size, ...span };
  };

  const [{ text }, second] = [tokens[0], tokens.at(1)?.text];
  if (tokens.length === 1) {
    if (/^\d/.test(text)) return numeral(BigInt(text), span);
    if (/^['"]./.test(text)) return { kind: 'string', text: text.slice(1, -1), ...span };
    return text === 'None' ? { kind: 'none', ...span } : (names.get(text) ?? computed);
  }
  if (tokens.length === 2 && text === '-' && /^\d/.test(tokens[1].text))
    return numeral(-BigInt(tokens[1].text), span);

  const open = second === '(' && TRANSPARENT.includes(text) ? 1 : 0;
  if ('(['.includes(tokens[open].text) && closerOf(tokens, open) === tokens.length - 1) {
    const items = splitAt(tokens.slice(open + 1, -1), ',').map(inner);
    const isGroup = tokens[open].text === '(' && items.length === 1 && tokens.at(-2)?.text !== ',';
    return isGroup ? items[0] : listOf(items);
  }

  const terms = splitAt(tokens, '+');
  if (terms.length > 1) {
    const items: Literal[] = [];
    for (const term of terms) {
      const list = inner(term);
      if (list.kind !== 'list' || items.length + list.items.length > MOST_SIZE) return computed;
      for (const item of list.items) items.push(item);
    }
    return listOf(items);
  }
  const factors = splitAt(tokens, '*');
  if (factors.length !== 2) return computed;
  const [one, other] = factors.map(inner);
  const [list, times] = one.kind === 'list' ? [one, other] : [other, one];
  if (list.kind !== 'list' || times.kind !== 'integer' || times.value * BigInt(list.size) > MOST_SIZE)
    return computed;
  return listOf(
    Array.from(
      { length: Number(times.value) * list.items.length },
      (_, j) => list.items[j % list.items.length],
    ),
  );
}

export interface Arguments {
  readonly positional: readonly Literal[];
  readonly named: ReadonlyMap<string, Literal>;
}

export function argumentsOf(tokens: readonly Token[], names: ReadonlyMap<string, Literal>): Arguments {
  const [positional, named] = [[] as Literal[], new Map<string, Literal>()];
  for (const part of splitAt(tokens, ',')) {
    if (part.length > 2 && part[1].text === '=') named.set(part[0].text, literalOf(part.slice(2), names));
    else positional.push(literalOf(part, names));
  }
  return { positional, named };
}
