// What a single statement says about its names: which are variables, which are bound, which calls fit.
import { distance } from 'fastest-levenshtein';
import { builtinNamed, builtinNames } from './builtins/index.js';
import { signature } from './builtins/builtin.js';
import { clipped, counted } from './notation.js';
import { type Problem, problem, replacement } from './problem.js';
import { type Expr, type ExprOf, type Identifier, type Occurrence, childrenOf } from './syntax/tree.js';

/** The a of Λa, also written Λ_a, Λₐ or Lambdaa. */
export const fundamentalIndex = (name: string): string | undefined =>
  /^(?:Λ|Lambda)_?([0-9₀-₉]+)$/.exec(name)?.[1].normalize('NFKC');

export const isPredefined = (name: string): boolean => name === 'q' || fundamentalIndex(name) !== undefined;

/** The candidate that a slip of the fingers could have turned into `name`. */
function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = name.length > 60 ? 0 : Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const apart = (distance(name, candidate) + distance(name.toLowerCase(), candidate.toLowerCase())) / 2;
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

export function didYouMean(at: Identifier, what: 'name' | 'function', meant?: string): Problem {
  const message = `The ${what} ${clipped(at.name)} is not defined.`;
  if (!meant) return problem(at, 'unknown-name', message);
  return problem(
    at,
    'unknown-name',
    `${message} Did you mean ${meant}?`,
    replacement(`Change to ${meant}`, at, meant),
  );
}

export const unknownName = (at: Identifier, what: 'name' | 'function', known: Iterable<string>): Problem =>
  didYouMean(at, what, nearestName(at.name, known));

function checkCall(call: ExprOf<'call'>): Problem | undefined {
  const builtin = builtinNamed(call.callee.name);
  if (!builtin) return unknownName(call.callee, 'function', builtinNames());
  const most = builtin.parameters.length;
  const least = builtin.parameters.filter((parameter) => !parameter.optional).length;
  if (call.args.length >= least && call.args.length <= most) return undefined;
  const wanted = `${least < most ? `${least} or ` : ''}${counted(most, 'argument')}`;
  return problem(call, 'wrong-arguments', `${signature(builtin)} takes ${wanted}, not ${call.args.length}.`);
}

export function bindNames(
  root: Expr,
  defined?: Identifier,
): { variables: Occurrence[]; problems: Problem[] } {
  const variables: Occurrence[] = [];
  const problems: Problem[] = [];

  const declare = (variable: Identifier): void => {
    if (fundamentalIndex(variable.name) === undefined) return;
    problems.push(
      problem(
        variable,
        'syntax',
        `${clipped(variable.name)} is a fundamental weight and cannot be redefined.`,
      ),
    );
  };

  const visit = (expr: Expr, bound: readonly Identifier[]): void => {
    if (expr.kind === 'name') {
      const binder = bound.findLast((variable) => variable.name === expr.name);
      variables.push(binder ? { ...expr, binder } : expr);
    } else if (expr.kind === 'comprehension') {
      for (const { variable, expr: part } of expr.clauses) {
        visit(part, bound);
        if (!variable) continue;
        declare(variable);
        variables.push({ ...variable, binder: variable });
        bound = [...bound, variable];
      }
      visit(expr.body, bound);
    } else {
      const wrong = expr.kind === 'call' && checkCall(expr);
      if (wrong) problems.push(wrong);
      if (expr.kind === 'index' && !['Λ', 'Lambda'].includes(expr.target.name)) {
        const message = 'Only Lambda takes an index. Write nth(list, i) for an item, and ⊗ between factors.';
        problems.push(problem(expr.target, 'syntax', message));
      }
      for (const child of childrenOf(expr)) visit(child, bound);
    }
  };

  if (defined) declare(defined);
  visit(root, []);
  return { variables, problems };
}
