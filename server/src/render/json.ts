// The lines of `--json`. Their shape is public: docs/command.md describes it.
import type { Value } from '../language/values.js';
import {
  type Crystal,
  EMPTY,
  type Letter,
  type Tableau,
  rowsOf,
  transpose,
} from '../math/crystal/crystal.js';
import { joined, sourcePieces } from './source.js';

const kindOf = (value: Value): string =>
  value.kind === 'tableau' && value.value.flat ? 'column' : value.kind;

const letters = (line: readonly Letter[]): (number | '∅')[] =>
  line.map((letter) => (letter === EMPTY ? '∅' : letter));

/** One column is flat, and a wider rectangle is a list of rows. */
const factorData = (crystal: Crystal, b: Tableau) =>
  crystal.s === 1 ? letters(b) : rowsOf(crystal, b).map(letters);

function* valuePieces(value: Value): Generator<string, void, void> {
  switch (value.kind) {
    case 'none':
      return yield 'null';
    case 'boolean':
      return yield JSON.stringify(value.value);
    case 'tableau':
      return yield JSON.stringify(
        value.value.flat ? letters(value.value.columns.flat()) : transpose(value.value.columns).map(letters),
      );
    case 'integer':
      return yield `"${value.value}"`;
    case 'weight':
      return yield `[${value.value.join()}]`;
    case 'polynomial':
      return yield* joined('[', value.value, (c) => [`"${c}"`], ',', ']');
    case 'rational':
      return yield `"${value.value.numerator}/${value.value.denominator}"`;
    case 'laurent':
      yield `{"lowest":${value.value.lowest},"coefficients":`;
      yield* valuePieces({ kind: 'polynomial', value: value.value.coefficients });
      return yield '}';
    case 'function':
      return yield JSON.stringify(value.value.source);
    case 'element':
      return yield JSON.stringify(
        value.value.factors.map((crystal, j) => factorData(crystal, value.value.tableaux[j])),
      );
    case 'crystal':
      return yield JSON.stringify(
        value.value.factors.map(({ family, r, s }) => ({
          name: family.startsWith('hat') ? `B${family}` : 'B',
          r,
          s,
        })),
      );
    case 'rc':
      return yield JSON.stringify(
        value.value.partitions.map((strings) => strings.map((s) => [s.length, s.rigging])),
      );
    case 'list':
      return yield* joined('[', value.value.items(), itemPieces, ',', ']');
  }
}

function* itemPieces(item: Value): Generator<string, void, void> {
  yield `{"kind":"${kindOf(item)}","value":`;
  yield* valuePieces(item);
  yield '}';
}

export function* jsonPieces(line: number, value: Value, type?: string): Generator<string, void, void> {
  yield `{"line":${line},${type ? `"type":${JSON.stringify(type)},` : ''}"kind":"${kindOf(value)}","text":"`;
  for (const piece of sourcePieces(value)) yield JSON.stringify(piece).slice(1, -1);
  yield '","value":';
  yield* valuePieces(value);
  yield '}';
}
