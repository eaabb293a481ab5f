// Statements in their file: the rank each is under, and the `let` that each name refers to.
import { signature } from './builtins/builtin.js';
import { builtinNamed } from './builtins/index.js';
import { LIMITS, grouped } from './limits.js';
import { isPredefined, unknownName } from './names.js';
import { clipped } from './notation.js';
import { type Problem, problem } from './problem.js';
import type { Identifier, Statement } from './syntax/tree.js';

export interface Placed {
  /** Where the statement's text starts in the file. */
  readonly start: number;
  readonly statement: Statement;
}

export interface Entry extends Placed {
  readonly rank?: number;
  /** True after any `type` statement, even a broken one. */
  readonly typed: boolean;
  /** The definition of each free name. */
  readonly inputs: ReadonlyMap<string, Entry>;
  /** The statement's own problems and its unknown names. With any, it is not evaluated. */
  readonly problems: readonly Problem[];
}

/** Looking for the nearest name takes a pass over all names, so only this many get a suggestion. */
const MOST_SUGGESTIONS = 100;

const NO_INPUTS: ReadonlyMap<string, Entry> = new Map();

export const isTooLong = (text: string): boolean => text.length > LIMITS.fileCharacters;

/** What stands in for the statements of a file that is too long. */
export const REFUSED_FILE: Placed = {
  start: 0,
  statement: {
    kind: 'show',
    text: '',
    variables: [],
    problems: [
      problem({ start: 0, end: 1 }, 'limit', `A file may have ${grouped(LIMITS.fileCharacters)} characters.`),
    ],
  },
};

export function link(statements: readonly Placed[]): Entry[] {
  const visible = new Map<string, Entry>();
  const everDefined = new Set(statements.map(({ statement }) => statement.name?.name));
  let rank: number | undefined;
  let typed = false;
  let suggestions = 0;

  const unknown = (variable: Identifier): Problem => {
    const builtin = builtinNamed(variable.name);
    if (everDefined.has(variable.name)) {
      return problem(
        variable,
        'unknown-name',
        `The name ${clipped(variable.name)} is used before it is defined.`,
      );
    }
    if (builtin && variable.name.length > 1) {
      return problem(
        variable,
        'unknown-name',
        `${variable.name} is a function: write ${signature(builtin)}.`,
      );
    }
    return unknownName(variable, 'name', suggestions++ < MOST_SUGGESTIONS ? visible.keys() : []);
  };

  return statements.map(({ start, statement }) => {
    if (statement.kind === 'type') [rank, typed] = [statement.rank, true];
    let inputs: Map<string, Entry> | undefined;
    const unknowns: Problem[] = [];
    for (const variable of statement.variables) {
      if (variable.binder) continue;
      const definition = visible.get(variable.name);
      if (definition) (inputs ??= new Map()).set(variable.name, definition);
      else if (statement.expr && !isPredefined(variable.name)) unknowns.push(unknown(variable));
    }
    const problems = unknowns.length > 0 ? [...statement.problems, ...unknowns] : statement.problems;
    const entry = { start, statement, rank, typed, inputs: inputs ?? NO_INPUTS, problems };
    if (statement.name) visible.set(statement.name.name, entry);
    return entry;
  });
}

/** A filter for the problems of a file, in order: a missing or broken `type` is reported only once. */
export function withoutCascade(): (entry: Entry, found: Problem) => boolean {
  let reported = false;
  return (entry, { code }) => {
    if (code !== 'missing-type') return true;
    const first = !entry.typed && !reported;
    reported = true;
    return first;
  };
}
