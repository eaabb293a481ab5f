import { problem } from '../language/problem.js';
import { brokenStatement } from '../language/syntax/parse.js';
import type { Statement } from '../language/syntax/tree.js';
import type { Ending, Job } from './tasks/index.js';

/** Has a worker parse a statement. If the worker dies, that is the statement's problem. */
export async function parseBy(
  worker: (job: Job<'parse'>) => Promise<Ending<'parse'>>,
  text: string,
): Promise<Statement> {
  const statement: Statement = { kind: 'show', text, variables: [], problems: [] };
  const ending = await worker({
    task: 'parse',
    subject: { statement, inputs: new Map() },
    params: undefined,
  });
  if ('result' in ending) return ending.result;
  return brokenStatement(text, [problem({ start: 0, end: 1 }, 'evaluation-failed', ending.reason)]);
}
