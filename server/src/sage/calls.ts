// The arguments of SageMath's constructors: of parents, of paths and of rigged configurations.
import type { Numeral } from '../language/evaluation/from-numbers.js';
import { counted } from '../language/notation.js';
import { type Span, fail } from '../language/problem.js';
import { algebraNamed } from '../math/types/index.js';
import { supportedType } from '../language/syntax/algebra.js';
import { type Found, type FoundString, type Parent, spanning } from './found.js';
import type { Arguments, Literal } from './python.js';

/** `undefined` where the text does not spell it out. */
const supportedRank = (...name: Parameters<typeof supportedType>): number =>
  algebraNamed(supportedType(...name)).rank;

function rankOf(type?: Literal): number | undefined {
  if (type?.kind === 'string') {
    const [, letter, rank] = /^([A-Z]+)(\d+)~$/.exec(type.text) ?? [];
    return letter ? supportedRank(letter, rank, '1', type) : undefined;
  }
  if (type?.kind !== 'list') return undefined;
  const [letter, rank, twist] = type.items as (Literal | undefined)[];
  if (letter?.kind !== 'string' || rank?.kind !== 'integer' || twist?.kind !== 'integer') return undefined;
  return supportedRank(letter.text, String(rank.value), String(twist.value), type);
}

/** The k of each pair [k, 1]. */
function heightsOf(shape: readonly Literal[], n: number): number[] | undefined {
  const heights: number[] = [];
  for (const pair of shape) {
    const [r, s] = pair.kind === 'list' && pair.items.length === 2 ? pair.items : [];
    if (r?.kind !== 'integer' || s?.kind !== 'integer') return undefined;
    if (s.value !== 1n)
      fail(pair, 'unsupported', 'This factor is not supported; Crys knows the crystals B(r,1).');
    if (r.value < 1n || r.value > n)
      fail(r, 'wrong-arguments', `The classical nodes of D${n} run from 1 to ${n}.`);
    heights.push(Number(r.value));
  }
  return heights;
}

const PRODUCTS = ['RiggedConfigurations', 'TensorProductOfKirillovReshetikhinTableaux'];
const FACTORS = ['KirillovReshetikhinTableaux', 'KirillovReshetikhin', 'KirillovReshetikhinCrystal'];

export const makesParent = (name: string): boolean => PRODUCTS.includes(name) || FACTORS.includes(name);

export function parentOf(constructor: string, { positional, named }: Arguments): Parent | undefined {
  const [type = named.get('cartan_type'), ...rest] = positional;
  const rank = rankOf(type);
  if (rank === undefined) return undefined;
  if (PRODUCTS.includes(constructor)) {
    const shape = rest.at(0) ?? named.get('B');
    return { rank, heights: shape?.kind === 'list' ? heightsOf(shape.items, rank) : undefined };
  }
  const model = rest.at(2) ?? named.get('model');
  const filled =
    constructor === FACTORS[0] || (model?.kind === 'string' && ['KR', FACTORS[0]].includes(model.text));
  const pair: Literal = { kind: 'list', items: rest.slice(0, 2), size: 3, ...spanning(positional) };
  return { rank, heights: heightsOf([pair], rank), dropped: !filled };
}

function notWritten(at: Span, keyword: string): never {
  fail(
    at,
    'syntax',
    `${keyword} is read only as lists of numbers that are written out, as in [[2, 1], [1]].`,
  );
}

/** `None` is let through as `undefined`. */
function rowsOf(keyword: string, literal: Literal): (Span & { numbers: (Numeral | undefined)[] })[] {
  if (literal.kind !== 'list') notWritten(literal, keyword);
  return literal.items.map((row) => {
    if (row.kind !== 'list') notWritten(row, keyword);
    const numbers = row.items.map((item) =>
      item.kind === 'integer'
        ? item
        : item.kind === 'none' && keyword.startsWith('rigging')
          ? undefined
          : notWritten(item, keyword),
    );
    return { numbers, start: row.start, end: row.end };
  });
}

export const KEYWORDS = ['pathlist', 'partition_list', 'rigging_list', 'vacancy_numbers_list'];

function riggedOf(shape: Literal, named: Arguments['named']): Found {
  const lengths = rowsOf('partition_list', shape);
  const [riggings, vacancies] = KEYWORDS.slice(2).map((keyword) => {
    const literal = named.get(keyword);
    if (!literal) return undefined;
    const rows = rowsOf(keyword, literal);
    if (rows.length !== lengths.length)
      fail(
        literal,
        'partition-count',
        `${keyword} has ${counted(rows.length, 'list')}, and partition_list has ${lengths.length}.`,
      );
    return rows.map((row, a) => {
      const [count, parts] = [row.numbers.length, lengths[a].numbers.length];
      if (count === parts) return row.numbers;
      return fail(
        row,
        'wrong-arguments',
        `This list has ${counted(count, 'number')}, and its partition has ${counted(parts, 'part')}.`,
      );
    });
  });
  const partitions = lengths.map(({ numbers, start, end }, a) => {
    const strings = (numbers as Numeral[]).map((length, row, all): FoundString => {
      if (row > 0 && length.value > all[row - 1].value)
        fail(length, 'wrong-arguments', 'The parts of a partition must not increase.');
      const rigging = riggings?.[a][row];
      const { start, end } = rigging ?? length;
      return { length, rigging, vacancy: vacancies?.[a][row], start, end };
    });
    return { strings, start, end };
  });
  return { kind: 'rc', call: true, partitions, start: shape.start, end: shape.end };
}

/** The value that the keywords of a call describe, if they describe one. */
export function valueIn(named: Arguments['named']): Found | undefined {
  const [path, shape, riggings] = KEYWORDS.map((keyword) => named.get(keyword));
  if (shape) return riggedOf(shape, named);
  if (riggings) fail(riggings, 'syntax', 'A rigging_list needs its partition_list.');
  if (!path) return undefined;
  const columns = rowsOf('pathlist', path).map(({ numbers, start, end }) => ({
    letters: (numbers as Numeral[]).toReversed(),
    start,
    end,
  }));
  if (columns.length === 0) fail(path, 'syntax', 'This pathlist is empty.');
  return { kind: 'path', call: true, columns, start: path.start, end: path.end };
}
