import { valueNamed } from '../../server/src/language/evaluation/patterns.js';
import { link, withoutCascade } from '../../server/src/language/program.js';
import { parseStatement } from '../../server/src/language/syntax/parse.js';
import { splitStatements } from '../../server/src/language/syntax/split.js';
import { outcomeOf } from '../../server/src/render/outcome.js';
import { shortText } from '../../server/src/render/source.js';

export const place = (text) =>
  splitStatements(text).map(({ start, end }) => ({
    start,
    statement: parseStatement(text.slice(start, end)),
  }));

/** Evaluates a file in this process. Each problem carries `at`, the text that it underlines. */
export function run(text) {
  const [known, values, problems] = [new Map(), [], []];
  const isReported = withoutCascade();
  for (const entry of link(place(text))) {
    const { statement, type } = entry;
    const inputs = new Map(
      [...entry.inputs].map(([name, input]) => [
        name,
        known.get(input) && valueNamed(input.statement, name, known.get(input)),
      ]),
    );
    const runnable = entry.problems.length === 0 && [...inputs.values()].every(Boolean);
    const outcome = runnable ? outcomeOf({ statement, type, inputs }, {}) : entry;
    known.set(entry, outcome.value);
    if (outcome.value && statement.kind === 'show') values.push(outcome.value);
    for (const found of [...outcome.problems, ...entry.warnings].filter((candidate) =>
      isReported(entry, candidate),
    )) {
      problems.push({ ...found, at: statement.text.slice(found.start, found.end) });
    }
  }
  return {
    values,
    problems,
    get printed() {
      return values.map((value) => shortText(value, Infinity));
    },
  };
}
