// All work whose time depends on the mathematics. A task does no I/O, and takes and gives plain data,
// so it can be cut off in this process and run again in a worker.
import { problemsOf } from '../../language/evaluation/guard.js';
import type { Subject } from '../../language/evaluation/statement.js';
import type { Span } from '../../language/problem.js';
import { parseStatement } from '../../language/syntax/parse.js';
import { outcomeOf } from '../../render/outcome.js';
import { describe } from './describe.js';
import { exportAt, exportValue } from './export.js';
import { importSage } from './import.js';
import { inspect } from './inspect.js';
import { applicableMaps, applyMap } from './maps.js';
import { continuePrinting, startPrinting } from './print.js';
import { spellings } from './spellings.js';

const TASKS = {
  parse: ({ statement }: Subject) => parseStatement(statement.text),
  evaluate: outcomeOf,
  describe,
  inspect,
  applyMap,
  rewrites: (subject: Subject, cursor: Span) => ({
    maps: applicableMaps(subject, cursor),
    spellings: spellings(subject, cursor),
  }),
  exportAt,
  exportValue,
  importSage,
  startPrinting,
  continuePrinting,
};

export type TaskName = keyof typeof TASKS;
export type TaskParams<T extends TaskName> = Parameters<(typeof TASKS)[T]>[1];
export type TaskResult<T extends TaskName> = ReturnType<(typeof TASKS)[T]>;

export interface Job<T extends TaskName = TaskName> {
  readonly task: T;
  readonly subject: Subject;
  readonly params: TaskParams<T>;
}

/** How a job ended. `reason` is a sentence for the user. */
export type Ending<T extends TaskName> =
  | { readonly result: TaskResult<T> }
  | { readonly stopped: 'time' | 'cancelled' | 'failed'; readonly reason: string };

export function runJob<T extends TaskName>({ task, subject, params }: Job<T>): Ending<T> {
  try {
    const run = TASKS[task] as (subject: Subject, params: TaskParams<T>) => TaskResult<T>;
    return { result: run(subject, params) };
  } catch (error) {
    return { stopped: 'failed', reason: problemsOf(error, subject.statement)[0].message };
  }
}
