// Jobs and their endings on the way to and from a worker. Only values need wrapping.
import { type Parcel, unwrapValue, wrapValue } from '../language/evaluation/transfer.js';
import type { Statement } from '../language/syntax/tree.js';
import type { Outcome } from '../render/outcome.js';
import type { Ending, Job, TaskName } from './tasks/index.js';

export interface JobMessage extends Omit<Job, 'subject'> {
  readonly statement: Statement;
  readonly type?: string;
  readonly inputs: (readonly [string, Parcel])[];
  readonly value?: Parcel;
}

export interface EndingMessage {
  readonly ending: Ending<TaskName>;
  readonly value?: Parcel;
}

export const wrapJob = ({ task, params, subject: { statement, type, inputs, value } }: Job): JobMessage => ({
  task,
  params,
  statement,
  type,
  inputs: [...inputs].map(([name, input]) => [name, wrapValue(input)]),
  value: value && wrapValue(value),
});

export const unwrapJob = ({ task, params, statement, type, inputs, value }: JobMessage): Job => ({
  task,
  params,
  subject: {
    statement,
    type,
    inputs: new Map(inputs.map(([name, parcel]) => [name, unwrapValue(parcel)])),
    value: value && unwrapValue(value),
  },
});

export function wrapEnding(task: TaskName, ending: Ending<TaskName>): EndingMessage {
  if (task !== 'evaluate' || !('result' in ending)) return { ending };
  const { value, ...rest } = ending.result as Outcome;
  return { ending: { result: rest }, value: value && wrapValue(value) };
}

export function unwrapEnding({ ending, value }: EndingMessage): Ending<TaskName> {
  return value && 'result' in ending
    ? { result: { ...(ending.result as Outcome), value: unwrapValue(value) } }
    : ending;
}
