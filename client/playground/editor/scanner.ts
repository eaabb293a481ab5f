// TextMate patterns on JavaScript's own expressions, which saves the download of Oniguruma.
import type { OnigScanner } from 'vscode-textmate';

const WORD = '[\\p{L}\\p{M}\\p{N}_]';

/** Oniguruma's words are in every alphabet. */
const translated = (pattern: string): string =>
  pattern.replace(/\\./g, (escape) => {
    if (escape === '\\b') return `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
    return escape === '\\x' ? '\\u' : escape;
  });

export function createOnigScanner(patterns: string[]): OnigScanner {
  const expressions = patterns.map((pattern) => new RegExp(translated(pattern), 'dgmu'));
  let text = '';
  /** Kept, or a long line would be searched to its end again for every token. */
  let searches: { from: number; match: RegExpExecArray | null }[] = [];

  function next(j: number, from: number): RegExpExecArray | null {
    const known = searches.at(j);
    if (known && known.from <= from && (!known.match || known.match.index >= from)) return known.match;
    expressions[j].lastIndex = from;
    return (searches[j] = { from, match: expressions[j].exec(text) }).match;
  }

  return {
    findNextMatchSync(line, from) {
      const content = typeof line === 'string' ? line : line.content;
      if (content !== text) [text, searches] = [content, []];
      const matches = expressions.map((_, j) => next(j, from));
      const first = Math.min(...matches.map((match) => match?.index ?? Infinity));
      const index = matches.findIndex((match) => match?.index === first);
      const groups = matches[index]?.indices;
      if (!groups) return null;
      const captureIndices = [...groups].map(([start, end] = [0, 0]) => ({
        start,
        end,
        length: end - start,
      }));
      return { index, captureIndices };
    },
  };
}
