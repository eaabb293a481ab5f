import { parseStatement } from '../language/syntax/parse.js';
import { splitStatements } from '../language/syntax/split.js';
import type { Statement } from '../language/syntax/tree.js';
import type { Command } from './command.js';
import { execute } from './execute.js';
import { Source, UsageError } from './source.js';

/** What --type stands for. */
export function typeStatement(type: string): Statement {
  const statement = parseStatement(`type ${type.trim()}`);
  const fault = statement.problems.at(0);
  if (fault) throw new UsageError(`--type: ${fault.message.replace('“type D4”', '--type D4')}`);
  return statement;
}

export const evalCommand: Command = {
  usage: "eval --type D4 'EXPRESSION' [--json] [--timeout SECONDS]",
  summary: 'Print the value of one expression.',
  flags: ['type', 'json', 'timeout'],
  operands: [1, 1],
  async run([text], { type, json, timeout }, runner) {
    const declared = type === undefined ? [] : [{ start: 0, statement: typeStatement(type) }];
    if (splitStatements(text).length === 0) throw new UsageError('the expression is empty');
    await execute(
      new Source('<expression>', text),
      { runner, timeout, output: json ? 'json' : 'text' },
      declared,
    );
  },
};
