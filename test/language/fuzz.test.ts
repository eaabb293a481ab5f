import { expect, test } from 'vitest';
import { equals } from '../../server/src/language/values.js';
import { format } from '../../server/src/render/format.js';
import { shortText } from '../../server/src/render/source.js';
import { PRELUDE, halfTyped, randomExpression } from '../support/fuzz.js';
import { place, run } from '../support/language.js';
import { randomSource } from '../support/random.js';

/** Problems that are a fault of Crys, or that point nowhere. */
const faults = (problems) =>
  problems.filter(
    ({ code, message, at }) =>
      code === 'evaluation-failed' ||
      /undefined|NaN|object|too large to compute/.test(message.replace(/“.*”/, '')) ||
      at === '',
  );

test('random expressions give a value that parses back, or a problem in their own place', () => {
  const below = randomSource(7);
  let valued = 0;
  for (let round = 0; round < 4000; round++) {
    const source = randomExpression(below);
    const { values, problems } = run(PRELUDE + source);
    expect({ source, faults: faults(problems) }).toEqual({ source, faults: [] });
    if (values.length === 0 || source.includes('old')) continue;
    valued++;
    const text = shortText(values[0], Infinity);
    expect({ source, same: equals(run(`type D4\n${text}`).values[0], values[0]) }).toEqual({
      source,
      same: true,
    });
  }
  expect(valued).toBeGreaterThan(500);
});

test('half-typed files raise no exception, and formatting them changes neither values nor problems', () => {
  const below = randomSource(11);
  const summary = ({ printed, problems }) => ({ printed, codes: problems.map(({ code }) => code) });
  for (let round = 0; round < 400; round++) {
    const text = halfTyped(below);
    const result = run(text);
    expect({ text, faults: faults(result.problems) }).toEqual({ text, faults: [] });
    const formatted = format(text, place(text));
    expect({ text, ...summary(run(formatted)) }).toEqual({ text, ...summary(result) });
    expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(format(formatted, place(formatted))).toBe(formatted);
  }
});
