// A statement evaluated, with whatever went wrong put into words.
import type { Refutation } from '../language/evaluation/assertion.js';
import { problemsOf } from '../language/evaluation/guard.js';
import {
  type Subject,
  evaluateStatement,
  force,
  scopeOf,
  warningsOf,
} from '../language/evaluation/statement.js';
import { type Problem, problem } from '../language/problem.js';
import type { Value } from '../language/values.js';
import { shortText, wholeText } from './source.js';

export interface Outcome {
  /** Of a `let` or a bare expression. */
  readonly value?: Value;
  readonly problems: readonly Problem[];
  /** The vacancy number of each string written in the statement, by the string's offset. */
  readonly vacancies?: readonly (readonly [number, number])[];
  /** Present when an assertion holds: how many cases its `all`s went through. */
  readonly cases?: number;
}

const MOST_QUOTED = 1000;
const MOST_INSERTED = 200_000;

function failedAssertion({ span, counterexample, sides }: Refutation): Problem {
  const values = counterexample.map(([name, value]) => `${name} = ${shortText(value, MOST_QUOTED)}`);
  const [left, right] = sides?.map((side) => shortText(side, MOST_QUOTED)) ?? [];
  const message =
    `The assertion fails${values.length > 0 ? ` for ${values.join(' and ')}` : ''}` +
    (sides ? `: the left side is ${left}, and the right side is ${right}.` : '.');
  const lets = counterexample.flatMap(([name, value]) => {
    const text = wholeText(value, MOST_INSERTED);
    return text === undefined ? [] : [[name, text] as const];
  });
  const fixes = lets.length > 0 ? [{ title: 'Insert the counterexample as a let', lets }] : [];
  return problem(span, 'assert-failed', message, ...fixes);
}

/** Never throws. A bare list is gone through for errors unless it is `streamed`, which does that anyway. */
export function outcomeOf(subject: Subject, { streamed = false }): Outcome {
  const { statement } = subject;
  const scope = scopeOf(subject);
  const vacancies = (): [number, number][] => [...scope.notes.vacancies].map(([{ start }, p]) => [start, p]);
  try {
    const { value, refutation } = evaluateStatement(statement, scope);
    if (value && statement.kind === 'show' && !streamed) force(value);
    const problems = [...(refutation ? [failedAssertion(refutation)] : []), ...warningsOf(scope.notes)];
    const holds = statement.kind === 'assert' && !refutation;
    const cases = holds ? [...scope.notes.cases.values()].reduce((x, y) => x + y, 0) : undefined;
    return { value, problems, vacancies: vacancies(), cases };
  } catch (error) {
    return {
      problems: [...problemsOf(error, statement), ...scope.notes.warnings.values()],
      vacancies: vacancies(),
    };
  }
}
