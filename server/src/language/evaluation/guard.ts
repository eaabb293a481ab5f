import { Failure, type Problem, Refusal, type Span, problem } from '../problem.js';
import type { Statement } from '../syntax/tree.js';

/** Whatever was thrown while a statement was evaluated or shown, as problems in that statement. */
export function problemsOf(error: unknown, statement: Statement): readonly Problem[] {
  const whole: Span = statement.expr ?? { start: 0, end: statement.text.length };
  if (error instanceof Failure) {
    if (error.source === undefined || error.source === statement.text) return error.problems;
    const [{ code, message }] = error.problems;
    return [problem(whole, code, `In a list defined earlier: ${message}`)];
  }
  if (error instanceof Refusal) return [problem(whole, error.code, error.message)];
  // The engine's own limits: the depth of the stack, and the size of an integer, array, map or string.
  if (error instanceof RangeError) return [problem(whole, 'limit', 'This is too large to compute.')];
  const reason = error instanceof Error ? error.message : String(error);
  return [
    problem(
      whole,
      'evaluation-failed',
      `Crys failed on this statement, which is a fault in Crys (${reason}).`,
    ),
  ];
}
