// Columns as written. The rules are checked in math/; this adds their places and their words.
import { type Algebra, alphabetOf, rulesOf } from '../../math/algebra.js';
import { type ColumnForm, type ColumnViolation, isUpsideDown } from '../../math/crystal/admissibility.js';
import type { Column } from '../../math/crystal/crystal.js';
import { knColumn } from '../../math/crystal/kn-tableau.js';
import { spinorFromSigns } from '../../math/crystal/spin.js';
import { single } from '../../math/crystal/tensor.js';
import { clipped, counted } from '../notation.js';
import { type Edit, type Fix, type Span, fail, replacement, warning } from '../problem.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { type Value, element } from '../values.js';
import { whyNoFactor } from './arithmetic.js';
import type { Scope } from './scope.js';

export type IntegerOf = (expr: Expr, role: string) => bigint;

/** The letters of a literal, each with the entry or run that gave it. */
interface Written {
  readonly literal: ExprOf<'column'>;
  readonly letters: Column;
  readonly places: readonly Span[];
}

function foreignLetter(algebra: Algebra, at: Span, letter: bigint): never {
  const n = algebra.rank;
  const message = `The letter ${clipped(String(letter))} is not in the alphabet of ${algebra.name}: 1 to ${n}, and -${n} to -1.`;
  fail(at, 'column-alphabet', message);
}

function readLetters(
  literal: ExprOf<'column'>,
  algebra: Algebra,
  scope: Scope,
  integerOf: IntegerOf,
): Written {
  const n = algebra.rank;
  const letters: number[] = [];
  const places: Span[] = [];
  for (const run of literal.runs) {
    const from = integerOf(run.from, 'A letter');
    const to = run.to ? integerOf(run.to, 'A letter') : from;
    if (from * to < 0n) {
      fail(
        run,
        'column-order',
        `A run is all barred or all unbarred; write two, as in [1..${n} | -${n}..-1].`,
      );
    }
    if (to < from) {
      // As in Appendix D such a run is empty, but in plain numbers it is more likely a slip.
      if (run.from.kind === 'integer' && run.to?.kind === 'integer') {
        const [first, last] = [clipped(String(from)), clipped(String(to))];
        const message = `The run ${first}..${last} is empty: runs count upwards, as in ${last}..${first}.`;
        scope.notes.warnings.set(run, warning(run, 'empty-run', message));
      }
      continue;
    }
    if (!alphabetOf(algebra).has(Number(from))) foreignLetter(algebra, run.from, from);
    if (!alphabetOf(algebra).has(Number(to))) foreignLetter(algebra, run.to ?? run, to);
    for (let letter = Number(from); letter <= to; letter++) {
      letters.push(letter);
      places.push(run);
    }
  }
  return { literal, letters, places };
}

const formOf = (algebra: Algebra, written: ExprOf<'column'>['form'], letters: Column): ColumnForm =>
  written ?? (letters.length === algebra.rank ? 'spinor' : 'column');

export function columnLiteral(
  literal: ExprOf<'column'>,
  algebra: Algebra,
  scope: Scope,
  integerOf: IntegerOf,
): Value {
  const written = readLetters(literal, algebra, scope, integerOf);
  const { letters } = written;
  const form = formOf(algebra, literal.form, letters);
  const violation = rulesOf(algebra).checkColumn(form, letters);
  if (violation) report(violation, algebra, written, scope.source);
  if (form === 'kn') return { kind: 'tableau', value: knColumn(algebra, letters) };
  return element(single(rulesOf(algebra).crystalOf(form, letters, 1), letters));
}

export function spinLiteral(literal: ExprOf<'spin'>, algebra: Algebra): Value {
  const n = algebra.rank;
  if (literal.signs.length !== n) {
    fail(
      literal,
      'column-height',
      `A spinor of ${algebra.name} has ${n} signs, and this has ${literal.signs.length}.`,
    );
  }
  const column = spinorFromSigns(literal.signs);
  return element(single(rulesOf(algebra).crystalOf('spinor', column, 1), column));
}

const isNumeral = (expr: Expr): boolean => (expr.kind === 'negation' ? expr.inner : expr).kind === 'integer';

/** Articles write 3 ⊗ 1̄ for [3] ⊗ [-1]. */
export function refuseBareLetters(factors: readonly Expr[]): void {
  const first = factors.find(isNumeral);
  if (!first) return;
  const edits = factors.filter(isNumeral).flatMap(({ start, end }) => [
    { start, end: start, text: '[' },
    { start: end, end, text: ']' },
  ]);
  fail(first, 'wrong-arguments', whyNoFactor('integer'), { title: 'Put the letters in brackets', edits });
}

/** The fix that writes another word before the bracket, if the column is valid with it. */
function respell(algebra: Algebra, { literal, letters }: Written, form: 'hat' | 'hatbar' | undefined): Fix[] {
  if (rulesOf(algebra).checkColumn(formOf(algebra, form, letters), letters)) return [];
  const word = { start: literal.start, end: literal.start + (literal.form?.length ?? 0) };
  return [replacement(form ? `Write it as ${form}[…]` : 'Write it as a plain column', word, form ?? '')];
}

/** Moves whole entries, so that commas, comments and spellings stay as they are. `order` lists their new order. */
function rearranging(
  algebra: Algebra,
  { literal, letters }: Written,
  order: readonly number[],
  source: string,
): Edit[] | undefined {
  const moved = order.map((j) => letters[j]);
  if (rulesOf(algebra).checkColumn(formOf(algebra, literal.form, moved), moved)?.rule === 'order')
    return undefined;
  const { runs } = literal;
  if (runs.every((run) => !run.to)) {
    // Without a separator, as in [-1-2], a moved entry could run into its neighbour.
    const gap = (j: number): string => (runs[j - 1]?.end === runs[j].start ? ' ' : '');
    const textOf = ({ start, end }: Span): string => source.slice(start, end);
    return runs.map(({ start, end }, j) => ({ start, end, text: gap(j) + textOf(runs[order[j]]) }));
  }
  const [start, end] = [runs[0].start, runs[runs.length - 1].end];
  return /\/[/*]|#/.test(source.slice(start, end)) ? undefined : [{ start, end, text: moved.join(', ') }];
}

function wrongOrder(algebra: Algebra, written: Written, index: number, source: string): never {
  const n = algebra.rank;
  const { letters, places } = written;
  const [above, letter] = [letters[index - 1], letters[index]];
  const rows = letters.map((_, j) => j);
  const reversal = rearranging(algebra, written, rows.toReversed(), source);
  const sorting = rearranging(
    algebra,
    written,
    rows.toSorted((i, j) => alphabetOf(algebra).place(letters[i]) - alphabetOf(algebra).place(letters[j])),
    source,
  );
  const fault =
    above === letter
      ? `The letter ${letter} is repeated`
      : `The letter ${letter} cannot stand below ${above}`;
  const rule = isUpsideDown(alphabetOf(algebra), letters)
    ? 'this column is written from bottom to top, and Crys reads it from top to bottom'
    : `a column increases downwards, in the order 1 < … < ${n}, -${n} < … < -1`;
  const fixes: Fix[] = [];
  if (reversal)
    fixes.push({
      title: 'Reverse the column',
      edits: reversal,
      everywhere: 'Reverse all such columns in the file',
    });
  if (sorting) fixes.push({ title: 'Sort the column', edits: sorting });
  fail(places[index], 'column-order', `${fault}: ${rule}.`, ...fixes);
}

function wrongHeight(algebra: Algebra, written: Written): never {
  const n = algebra.rank;
  const { literal, letters } = written;
  const rule = {
    plain: `A column of ${algebra.name} has height 1 to ${n - 2}, or ${n} for a spinor`,
    hat: `A hatted column of ${algebra.name} has height ${n - 1} or ${n}`,
    hatbar: `A hatbar column of ${algebra.name} has height ${n}`,
    kn: `A Kashiwara–Nakashima column of ${algebra.name} has height at most ${n}`,
  }[literal.form ?? 'plain'];
  const hatted = letters.length === n - 1;
  const message = `${rule}; this has ${counted(letters.length, 'letter')}.`;
  const advice = hatted ? ` Height ${n - 1} is written hat[…].` : '';
  fail(literal, 'column-height', message + advice, ...respell(algebra, written, hatted ? 'hat' : undefined));
}

function report(violation: ColumnViolation, algebra: Algebra, written: Written, source: string): never {
  const n = algebra.rank;
  if (violation.rule === 'height') wrongHeight(algebra, written);
  const { literal, letters, places } = written;
  const [at, letter] = [places[violation.index], letters[violation.index]];
  switch (violation.rule) {
    case 'alphabet':
      return foreignLetter(algebra, at, BigInt(letter));
    case 'order':
      return wrongOrder(algebra, written, violation.index, source);
    case 'parity': {
      const j = violation.index + 1;
      const rule = `n − j must be ${(n - j) % 2 === 0 ? 'odd' : 'even'}, and ${n} − ${j} = ${n - j} is not`;
      const message = `The letter ${letter} stands in row j = ${j} of a ${literal.form} column, so ${rule}.`;
      return fail(
        at,
        'column-parity',
        message,
        ...respell(algebra, written, literal.form === 'hat' ? 'hatbar' : 'hat'),
      );
    }
    case 'spinor-pair': {
      const message = `A column of height ${n} is a spinor, which cannot hold both ${-letter} and ${letter}.`;
      return fail(
        at,
        'spinor-pair',
        message,
        ...respell(algebra, written, 'hat'),
        ...respell(algebra, written, 'hatbar'),
      );
    }
    case 'distance': {
      const message = `The distance of ${letter} and ${-letter} is ${violation.distance}, but a Kashiwara–Nakashima column allows at most ${-letter}.`;
      return fail(at, 'column-distance', message);
    }
  }
}
