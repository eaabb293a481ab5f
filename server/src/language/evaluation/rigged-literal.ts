// Rigged configurations as written. The rules are checked in math/; this adds their places and words.
import type { Algebra } from '../../math/algebra.js';
import { rigged } from '../../math/bijection/phi.js';
import type { Product } from '../../math/crystal/crystal.js';
import { type RiggedViolation, checkRigged } from '../../math/rigged/admissibility.js';
import { type RiggedConfiguration, sortStrings, vacancies, weight } from '../../math/rigged/configuration.js';
import { LIMITS, grouped } from '../limits.js';
import { atNode, clipped, vacancyName, weightText } from '../notation.js';
import { Failure, type Fix, type Problem, fail, problem, replacement } from '../problem.js';
import type { ExprOf, StringSyntax } from '../syntax/tree.js';
import { type Value, rcValue } from '../values.js';
import type { IntegerOf } from './column-literal.js';
import type { Scope } from './scope.js';

function checkPartitionCount({ partitions, start, end }: ExprOf<'rc'>, { rank: n, name }: Algebra): void {
  if (partitions.length === n) return;
  const message = `A rigged configuration of ${name} has ${n} partitions, one per node, and this has ${partitions.length}.`;
  if (partitions.length > n) fail({ start: partitions[n].start, end: end - 1 }, 'partition-count', message);
  const last = partitions.at(-1)?.end ?? end - 1;
  const fix = replacement(
    'Add empty partitions',
    { start: last, end: last },
    ' ()'.repeat(n - partitions.length),
  );
  fail({ start, end }, 'partition-count', `${message} An empty one is written ().`, fix);
}

function readLength({ length: expr }: StringSyntax, integerOf: IntegerOf): number {
  const length = integerOf(expr, 'The length of a string');
  if (length < 1n)
    fail(expr, 'string-length', `A string has length at least 1, not ${clipped(String(length))}.`);
  if (length > LIMITS.count)
    fail(expr, 'limit', `A string may have length at most ${grouped(LIMITS.count)}.`);
  return Number(length);
}

export function riggedLiteral(literal: ExprOf<'rc'>, B: Product, scope: Scope, integerOf: IntegerOf): Value {
  checkPartitionCount(literal, B.algebra);
  const riggingOf = (string: StringSyntax): bigint => integerOf(string.rigging, 'A rigging');
  const partitions = literal.partitions.map(({ strings }) =>
    strings.map((string) => ({ length: readLength(string, integerOf), rigging: Number(riggingOf(string)) })),
  );
  const written: RiggedConfiguration = rigged(B, partitions);

  if (!scope.locals) {
    vacancies(written).forEach((values, a) =>
      values.forEach((p, row) => scope.notes.vacancies.set(literal.partitions[a].strings[row], p)),
    );
  }
  const problems = checkRigged(written).map((violation) => {
    const string = literal.partitions[violation.a - 1].strings[violation.row];
    return describe(violation, written, string, clipped(String(riggingOf(string))));
  });
  if (problems.length > 0) throw new Failure(problems);
  return rcValue(rigged(B, partitions.map(sortStrings)));
}

function describe(
  violation: RiggedViolation,
  rc: RiggedConfiguration,
  at: StringSyntax,
  rigging: string,
): Problem {
  const { rule, a, row, vacancy } = violation;
  const number = `${vacancyName(a, rc.partitions[a - 1][row].length)} = ${vacancy}`;
  const clamp = (to: number): Fix => replacement(`Clamp the rigging to ${to}`, at.rigging, String(to));
  switch (rule) {
    case 'dominance': {
      const cause = `${atNode('ν', a)} has too many boxes, and ${number}`;
      return problem(
        at,
        'weight-not-dominant',
        `The weight λ = ${weightText(weight(rc))} is not dominant: ${cause}.`,
      );
    }
    case 'vacancy':
      return problem(at, 'vacancy-negative', `The vacancy number ${number} is negative.`);
    case 'rigging-negative': {
      const message = `Rigging ${rigging} is negative; it must lie between 0 and the vacancy number ${number}.`;
      return problem(at, 'rigging-negative', message, clamp(0));
    }
    case 'rigging-large': {
      const message = `Rigging ${rigging} is larger than the vacancy number ${number}.`;
      return problem(at, 'rigging-too-large', message, clamp(vacancy));
    }
  }
}
