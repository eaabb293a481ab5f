import { parseStatement } from '../language/syntax/parse.js';
import { splitStatements } from '../language/syntax/split.js';
import type { Command } from './command.js';
import { execute } from './execute.js';
import { Source, UsageError } from './source.js';

export const evalCommand: Command = {
  usage: "eval --type D4 'EXPRESSION' [--json] [--timeout SECONDS]",
  summary: 'Print the value of one expression.',
  flags: ['type', 'json', 'timeout'],
  operands: [1, 1],
  async run([text], { type, json, timeout }, executor) {
    const declared = type === undefined ? [] : [{ start: 0, statement: parseStatement(`type ${type}`) }];
    const fault = declared.at(0)?.statement.problems.at(0);
    if (fault) throw new UsageError(`--type: ${fault.message.replace('“type D4”', '--type D4')}`);
    if (splitStatements(text).length === 0) throw new UsageError('the expression is empty');
    await execute(
      new Source('<expression>', text),
      { executor, timeout, output: json ? 'json' : 'text' },
      declared,
    );
  },
};
