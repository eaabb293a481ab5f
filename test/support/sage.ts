import { readFileSync } from 'node:fs';
import { importSage } from '../../server/src/engine/tasks/import.js';
import { parseStatement } from '../../server/src/language/syntax/parse.js';

/** Imports a text in this process. Each problem carries `at`, the text that it underlines. */
export function imported(text, type?, crystal?, editor = {}) {
  const subject = { statement: parseStatement(crystal ?? ''), inputs: new Map() };
  const result = importSage(subject, { text, type, ...editor });
  if ('wrongCrystal' in result) return { ...result, lines: [], values: [], problems: [], errors: [] };
  const problems = result.problems.map((found) => ({ ...found, at: text.slice(found.start, found.end) }));
  return {
    lines: result.lines,
    values: result.lines.map((line) => line.text),
    problems,
    errors: problems.filter(({ severity }) => !severity),
  };
}

export const sageSessions = () =>
  readFileSync('test/fixtures/sage/sessions.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const sourceOf = (lines) => lines.map(({ type, text }) => `type ${type}\n${text}`).join('\n');
