// Statements in their file: the rank each is under, and the `let` that each name refers to.
import { signature } from './builtins/builtin.js';
import { builtinNamed } from './builtins/index.js';
import { LIMITS, grouped } from './limits.js';
import { didYouMean, isPredefined, unknownName } from './names.js';
import { clipped } from './notation.js';
import { type Problem, problem } from './problem.js';
import type { Identifier, Statement } from './syntax/tree.js';

export interface Placed {
  /** Where the statement's text starts in the file. */
  readonly start: number;
  readonly statement: Statement;
}

/** `D` is whatever the caller keeps of a definition. */
export interface Linked<D> extends Placed {
  readonly rank?: number;
  /** True after any `type` statement, even a broken one. */
  readonly typed: boolean;
  /** The definition of each free name. */
  readonly inputs: ReadonlyMap<string, D>;
  /** The statement's own problems and its unknown names. With any, it is not evaluated. */
  readonly problems: readonly Problem[];
}

export interface Entry extends Linked<Entry> {
  readonly inputs: ReadonlyMap<string, Entry>;
}

/** Looking for the nearest name takes a pass over all names, so only this many get a suggestion. */
const MOST_SUGGESTIONS = 100;

const NO_INPUTS: ReadonlyMap<string, never> = new Map<string, never>();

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

/** Takes a file's statements in order. */
export class Linker<D> {
  private readonly visible = new Map<string, D>();
  private rank?: number;
  private typed = false;
  private suggestions = 0;

  /** `everDefined` holds the name of every `let` in the file. */
  constructor(private readonly everDefined: ReadonlySet<string | undefined>) {}

  link({ start, statement }: Placed): Linked<D> {
    if (statement.kind === 'type') [this.rank, this.typed] = [statement.rank, true];
    let inputs: Map<string, D> | undefined;
    const unknowns: Problem[] = [];
    for (const variable of statement.variables) {
      if (variable.binder) continue;
      const definition = this.visible.get(variable.name);
      if (definition) (inputs ??= new Map()).set(variable.name, definition);
      else if (statement.expr && !isPredefined(variable.name)) unknowns.push(this.unknown(variable));
    }
    const problems = unknowns.length > 0 ? [...statement.problems, ...unknowns] : statement.problems;
    return { start, statement, rank: this.rank, typed: this.typed, inputs: inputs ?? NO_INPUTS, problems };
  }

  /** Makes a `let` visible to the statements after it. */
  define({ name }: Statement, definition: D): void {
    if (name) this.visible.set(name.name, definition);
  }

  private unknown(variable: Identifier): Problem {
    const { name } = variable;
    const saying = (message: string): Problem => problem(variable, 'unknown-name', message);
    const builtin = builtinNamed(name);
    if (this.everDefined.has(name)) return saying(`The name ${clipped(name)} is used before it is defined.`);
    // Copying from a PDF drops an exponent onto the line.
    if (/^q\d{1,7}$/.test(name)) return didYouMean(variable, 'name', `q^${name.slice(1)}`);
    if (builtin && name.length > 1) return saying(`${name} is a function: write ${signature(builtin)}.`);
    return unknownName(variable, 'name', this.suggestions++ < MOST_SUGGESTIONS ? this.visible.keys() : []);
  }
}

export function link(statements: readonly Placed[]): Entry[] {
  const linker = new Linker<Entry>(new Set(statements.map(({ statement }) => statement.name?.name)));
  return statements.map((placed) => {
    const entry = linker.link(placed);
    linker.define(entry.statement, entry);
    return entry;
  });
}

/** A filter for the problems of a file, in order: a missing or broken `type` is reported only once. */
export function withoutCascade(): (entry: Linked<unknown>, found: Problem) => boolean {
  let reported = false;
  return (entry, { code }) => {
    if (code !== 'missing-type') return true;
    const first = !entry.typed && !reported;
    reported = true;
    return first;
  };
}
