// Cuts a text from SageMath into input, printed paths and printed rigged configurations. A line is told by
// what it holds: prompts may be missing, and in a piped session output follows them.
import type { Span } from '../language/problem.js';
import { depthStep } from '../language/syntax/characters.js';

/** Without its prompts. */
export interface Line extends Span {
  readonly text: string;
  readonly prompted: boolean;
  /** Whether it has the prompt of a statement that goes on. */
  readonly continues: boolean;
}

export interface Block extends Span {
  readonly kind: 'rigged' | 'paths' | 'other';
  readonly lines: readonly Line[];
}

const PROMPTS = /^(?:\s*(?:sage:|>>>|In ?\[\d+\]:)(?:\s|$))+/;
const OTHER_PREFIX = /^\s*(?:\.{3,4}:|\.{3}(?= |$)|Out ?\[\d+\]:|<BLANKLINE>) ?/;

/** A line of a printed rigged configuration holds one of these, */
const STRING = /\d\[\s\]|\(\/\)/;
/** or is blank, or has only the punctuation of a list. */
const PUNCTUATION = /^[\s,()[\]]*$/;
const TABLEAUX = /^[\s([]*\[\s*\[\s*-?\d|^\s*\[+[+-]{4}/;

function linesOf(text: string): Line[] {
  return [...text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)].map(({ 1: whole, index }) => {
    const prompts = PROMPTS.exec(whole)?.[0].length ?? 0;
    const skipped = prompts + (OTHER_PREFIX.exec(whole.slice(prompts))?.[0].length ?? 0);
    return {
      start: index + skipped,
      end: index + whole.length,
      text: whole.slice(skipped),
      prompted: prompts > 0,
      continues: /^\s*\.{3}/.test(whole),
    };
  });
}

const code = ({ text }: Line): string => text.replace(/'[^']*'|"[^"]*"|#.*/g, '');

function kindOf(line: Line): Block['kind'] | undefined {
  const text = code(line);
  if (PUNCTUATION.test(text)) return undefined;
  if (/[A-Za-z_]/.test(text.replaceAll('(X)', ''))) return 'other';
  return STRING.test(text) ? 'rigged' : text.includes('(X)') || TABLEAUX.test(text) ? 'paths' : 'other';
}

function depthChange(line: Line): number {
  let change = 0;
  for (const char of code(line)) change += depthStep(char);
  return change;
}

const isBroken = (line: Line, next: Line): boolean =>
  next.continues || /(\(X\)|\\)$/.test(line.text.trimEnd().slice(-3)) || /^\s*\(X\)/.test(next.text);

export function blocksOf(text: string): Block[] {
  const lines = linesOf(text);
  const kinds = lines.map(kindOf);
  const blocks: Block[] = [];
  for (let first = 0, end = 1; first < lines.length; first = end++) {
    if (lines[first].text.replace(/#.*/, '').trim() === '') continue;
    const goesOn = (): boolean => end < lines.length && !lines[end].prompted;
    // The bracket that opens a list can have a line to itself.
    while (!kinds[end - 1] && goesOn()) end++;
    const kind = kinds[end - 1] ?? 'other';
    let depth = lines.slice(first, end).reduce((sum, line) => sum + depthChange(line), 0);
    if (kind === 'rigged') {
      const listed = depth > 0;
      for (; goesOn() && (kinds[end] ?? kind) === kind && !(listed && depth <= 0); end++) {
        const change = depthChange(lines[end]);
        if (!listed && change > 0) break;
        depth += change;
      }
    } else {
      while (goesOn() && (depth > 0 || isBroken(lines[end - 1], lines[end])))
        depth += depthChange(lines[end++]);
    }
    const own = lines.slice(first, end);
    const indent = own[0].text.length - own[0].text.trimStart().length;
    blocks.push({ kind, lines: own, start: own[0].start + indent, end: own[own.length - 1].end });
  }
  return blocks;
}

export interface Token extends Span {
  readonly text: string;
  /** Counted within the block, and after the prompts. */
  readonly row: number;
  readonly column: number;
}

/** `pattern` must be global. */
export const tokensOf = ({ lines }: Block, pattern: RegExp): Token[] =>
  lines.flatMap((line, row) =>
    [...line.text.matchAll(pattern)].map(({ 0: text, index }) => ({
      text,
      row,
      column: index,
      start: line.start + index,
      end: line.start + index + text.length,
    })),
  );
