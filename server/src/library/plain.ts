// Between the plain data of the module and the values of the language. Data is checked each time it comes
// in, since a script may have made or changed it.
import { callBuiltin } from '../language/builtins/builtin.js';
import { builtinNamed } from '../language/builtins/index.js';
import { type Numeral, checkedColumn, checkedRigged, numeral } from '../language/evaluation/from-numbers.js';
import { Failure, Refusal } from '../language/problem.js';
import { supportedType } from '../language/syntax/algebra.js';
import {
  type Value,
  type ValueOf,
  checkFactorCount,
  crystalValue,
  element,
  integer,
} from '../language/values.js';
import type { Algebra } from '../math/algebra.js';
import { algebraNamed } from '../math/types/index.js';
import type { Product } from '../math/crystal/crystal.js';
import { concat } from '../math/crystal/tensor.js';
import { CrysError, type Crystal, type Element, type RiggedConfiguration } from './types.js';

const NOWHERE = { start: 0, end: 0 };

export function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const fault = error instanceof Failure ? error.problems[0] : error instanceof Refusal ? error : undefined;
    throw fault ? new CrysError(fault.code, fault.message) : error;
  }
}

function wrong(message: string): never {
  throw new Refusal('wrong-arguments', message);
}

export const whole = (number: unknown, what: string): bigint =>
  Number.isSafeInteger(number) ? BigInt(number as number) : wrong(`${what} must be an integer below 2^53.`);

const numeralOf = (number: unknown, what: string): Numeral => numeral(whole(number, what), NOWHERE);

/** Holes in an array become `undefined`, and so are refused. */
const arrayOf = (items: unknown, what: string, length?: number): unknown[] =>
  Array.isArray(items) && items.length === (length ?? items.length)
    ? Array.from(items as unknown[])
    : wrong(`${what} must be an array${length ? ` of ${length} numbers` : ''}.`);

function algebraOf(type: unknown): Algebra {
  const [, letter, digits] = (typeof type === 'string' && /^([A-G])(\d{1,9})$/.exec(type)) || [];
  return letter
    ? algebraNamed(supportedType(letter, digits, undefined, NOWHERE))
    : wrong("The type must be a name such as 'D4'.");
}

const call = (name: string, args: readonly Value[], algebra?: Algebra): Value =>
  callBuiltin(builtinNamed(name) ?? wrong(name), args, {
    algebra: () => algebra ?? wrong(name),
    countCases: () => undefined,
  });

function productOf(algebra: Algebra, factors: unknown): Product {
  const pairs = arrayOf(factors, 'The factors');
  checkFactorCount(pairs.length);
  const crystals = pairs.map((pair) => {
    const indices = arrayOf(pair, 'A factor', 2).map((index) =>
      integer(whole(index, 'An index of a factor')),
    );
    return (call('B', indices, algebra) as ValueOf<'crystal'>).value.factors[0];
  });
  return { algebra, factors: crystals };
}

function columnOf(algebra: Algebra, column: unknown) {
  const letters = arrayOf(column, 'A column').map((letter) => numeralOf(letter, 'A letter'));
  return checkedColumn(algebra, letters, NOWHERE);
}

function partitionOf(partition: unknown) {
  const strings = arrayOf(partition, 'A partition').map((string) => {
    const [length, rigging] = arrayOf(string, 'A string', 2).map((number) =>
      numeralOf(number, 'A length or a rigging'),
    );
    return { length, rigging, ...NOWHERE };
  });
  return { strings, ...NOWHERE };
}

export function valueOf(data: Crystal | Element | RiggedConfiguration): Value {
  if (typeof data !== 'object' || data === null)
    wrong('This must be a crystal, an element or a rigged configuration.');
  const algebra = algebraOf(data.type);
  if ('columns' in data) {
    const columns = arrayOf(data.columns, 'The columns');
    checkFactorCount(columns.length);
    return element(
      concat(
        algebra,
        columns.map((column) => columnOf(algebra, column)),
      ),
    );
  }
  const B = productOf(algebra, data.factors);
  return 'partitions' in data
    ? checkedRigged(B, arrayOf(data.partitions, 'The partitions').map(partitionOf), NOWHERE)
    : crystalValue(B);
}

export const weightOf = (weight: unknown, { type }: Crystal): Value => ({
  kind: 'weight',
  algebra: algebraOf(type),
  value: arrayOf(weight, 'A weight', algebraOf(type).rank).map((c) => whole(c, 'A coefficient of a weight')),
});

/** Shares no array with the value, which may be cached. Integers here are energies, and so small. */
export function plainOf(value: Value): unknown {
  switch (value.kind) {
    case 'none':
      return null;
    case 'integer':
      return Number(value.value);
    case 'boolean':
      return value.value;
    case 'weight':
      return value.value.map(Number);
    case 'polynomial':
      return [...value.value];
    case 'tableau':
      return value.value.columns.flat();
    case 'list':
      return {
        *[Symbol.iterator]() {
          for (const item of value.value.items()) yield plainOf(item);
        },
      };
    case 'rational':
    case 'laurent':
    case 'function':
      return value.value;
    default: {
      const type = value.value.algebra.name;
      if (value.kind === 'element')
        return { type, columns: value.value.tableaux.map((column) => [...column]) };
      const factors = value.value.factors.map(({ r, s }) => [r, s]);
      if (value.kind === 'crystal') return { type, factors };
      const partitions = value.value.partitions.map((strings) =>
        strings.map(({ length, rigging }) => [length, rigging]),
      );
      return { type, factors, partitions };
    }
  }
}

/** Calls a function of the language, so that both have the same checks and the same words. */
export const apply = <T>(name: string, args: () => readonly Value[]): T =>
  guarded(() => plainOf(call(name, args())) as T);
