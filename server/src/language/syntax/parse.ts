import type * as ast from '../generated/ast.js';
import { LIMITS, grouped } from '../limits.js';
import { bindNames } from '../names.js';
import { Failure, type Problem, fail } from '../problem.js';
import { declaredRank } from './algebra.js';
import { COMMENT, NAME, isCloser, isOpener } from './characters.js';
import { lowerExpression } from './lower.js';
import { hasBracedExponent, pastedNotation } from './pasted.js';
import { tooDeep } from './precedence.js';
import { crysServices, discardServices } from './services.js';
import { strayCharacter, unexpectedToken } from './syntax-errors.js';
import { tokenize } from './tokens.js';
import type { Occurrence, Statement } from './tree.js';

const HEAD = new RegExp(`^(${NAME})(?:\\s|/\\*[^]*?\\*/)*(${NAME})?`);

const BRACKETS = new RegExp(`${COMMENT.source}|[()[\\]{}]`, 'g');

/** The kind of a statement and the name it defines, which the first two words tell. */
export function headOf(text: string): Pick<Statement, 'kind' | 'name'> {
  const [head = '', first, name] = HEAD.exec(text) ?? [];
  if (first !== 'let') return { kind: first === 'type' || first === 'assert' ? first : 'show' };
  return {
    kind: 'let',
    name: name ? { name, start: head.length - name.length, end: head.length } : undefined,
  };
}

/** The offset of the first bracket that lies more than `most` deep. */
function deeperThan(text: string, most: number): number | undefined {
  let depth = 0;
  for (const { 0: match, index } of text.length > most ? text.matchAll(BRACKETS) : []) {
    if (isCloser(match)) depth = Math.max(0, depth - 1);
    if (isOpener(match) && ++depth > most) return index;
  }
  return undefined;
}

function checkLimits(text: string): void {
  if (text.length > LIMITS.statementCharacters) {
    fail(
      { start: 0, end: 1 },
      'limit',
      `A statement may have ${grouped(LIMITS.statementCharacters)} characters.`,
    );
  }
  const start = deeperThan(text, LIMITS.nesting);
  if (start !== undefined) tooDeep({ start, end: start + 1 });
}

/** Whether parsing may take more time, memory or stack than a main thread can spare. */
export function isHeavy(text: string): boolean {
  const refusedAtOnce =
    text.length > LIMITS.statementCharacters || deeperThan(text, LIMITS.nesting) !== undefined;
  return !refusedAtOnce && (text.length > 20_000 || deeperThan(text, 50) !== undefined);
}

function parseTree(text: string): ast.Statement {
  checkLimits(text);
  const { value, lexerErrors, parserErrors } = crysServices().parser.LangiumParser.parse<ast.Statement>(text);
  const error = parserErrors.at(0);
  const [stray, stuck] = [lexerErrors.at(0)?.offset ?? Infinity, error?.token.startOffset ?? NaN];
  const suspect = error || stray < Infinity || (value.$type !== 'TypeStatement' && hasBracedExponent(text));
  const pasted = suspect && pastedNotation(text);
  // A fault before the pasted notation comes first, since rewriting would not mend it.
  if (pasted && !(stray < pasted.start || stuck < pasted.start)) throw new Failure([pasted]);
  if (stray < Infinity && !(pasted && stuck < stray)) throw new Failure([strayCharacter(text, stray)]);
  if (error) throw new Failure([unexpectedToken(text, stuck, error.message)]);
  return value;
}

/** The names of a statement that does not parse, so that renaming still finds them. */
function looseVariables(text: string, defined?: Occurrence): Occurrence[] {
  const tokens = text.length > 100_000 ? [] : tokenize(text);
  const bound = new Map(
    tokens.filter((_, j) => tokens[j - 1]?.type === 'for').map((token) => [token.text, token]),
  );
  return tokens
    .filter(
      (token, j) => token.type === 'ID' && tokens[j + 1]?.type !== '(' && token.start !== defined?.start,
    )
    .map(({ text: name, start, end }) => ({ name, start, end, binder: bound.get(name) }));
}

export const brokenStatement = (text: string, problems: readonly Problem[]): Statement => {
  const head = headOf(text);
  return { ...head, text, problems, variables: head.kind === 'type' ? [] : looseVariables(text, head.name) };
};

export function parseStatement(text: string): Statement {
  try {
    const tree = parseTree(text);
    if (tree.$type === 'TypeStatement') {
      const rank = declaredRank(tree, { start: text.indexOf(tree.name, 4), end: text.length });
      return { kind: 'type', text, rank, variables: [], problems: [] };
    }
    const head = headOf(text);
    const expr = lowerExpression(tree.value);
    return { ...head, text, expr, ...bindNames(expr, head.name) };
  } catch (error) {
    if (error instanceof Failure) return brokenStatement(text, error.problems);
    discardServices();
    if (!(error instanceof RangeError)) throw error;
    return brokenStatement(text, [
      { start: 0, end: 1, code: 'limit', message: 'This is nested too deeply.' },
    ]);
  }
}
