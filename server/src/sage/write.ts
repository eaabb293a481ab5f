// Values as SageMath code. It is plain Python, so it means the same with and without the preparser.
import abbreviations from '../../../syntaxes/abbreviations.json';
import { powersOf } from '../language/notation.js';
import { Refusal } from '../language/problem.js';
import type { Value } from '../language/values.js';
import type { Column, Product } from '../math/crystal/crystal.js';
import { crystalOfFilled } from '../math/types/d/families.js';
import { isHatted } from '../math/crystal/crystal.js';

const IMPORTS = [
  'Integer',
  'PolynomialRing',
  'RiggedConfigurations',
  'RootSystem',
  'ZZ',
  'crystals',
  'vector',
];

const PYTHON_WORDS =
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield print __debug__`.split(
    /\s+/,
  );

const LETTER_NAMES = new Map(
  Object.entries(abbreviations)
    .reverse()
    .map(([name, letter]) => [letter, name]),
);

/** In ASCII, since Python would take ℓ for l, and refuses primes and subscripts. */
export function pythonName(name: string): string {
  const ascii = name
    .replace(/['’′]/g, '_prime')
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\W/gu, (char) => LETTER_NAMES.get(char) ?? `u${char.codePointAt(0)?.toString(16)}`);
  return PYTHON_WORDS.includes(ascii) || IMPORTS.includes(ascii) ? `${ascii}_` : ascii;
}

const list = (items: readonly (string | number)[]): string => `[${items.join(', ')}]`;

/** Python refuses to read a literal of over 4,300 digits. */
const integer = (value: bigint): string =>
  String(value).length > 4000 ? `Integer('${value}')` : String(value);

/** Python's compiler recurses on a long sum, so only a few runs are written as one. */
const MOST_RUNS = 50;

function typeAndFactors(product: Product): string {
  const { algebra, factors } = product;
  if (factors.length === 0)
    throw new Refusal('unsupported', 'SageMath has no tensor product without factors.');
  if (factors.some(isHatted)) {
    const message =
      'SageMath has no hatted crystals. For an element, split(…) gives the same one in spinors.';
    throw new Refusal('unsupported', message);
  }
  const powers = powersOf(product);
  const shape =
    factors.length > 12 && powers.length <= Math.min(MOST_RUNS, factors.length / 2)
      ? powers.map(({ crystal, times }) => `[[${crystal.r}, 1]]${times > 1 ? ` * ${times}` : ''}`).join(' + ')
      : list(factors.map(({ r }) => `[${r}, 1]`));
  return `(['D', ${algebra.rank}, 1], ${shape})`;
}

function tableau(n: number, column: Column): string {
  const barred = column.length === n && crystalOfFilled(n, column).family === 'hatbar';
  const shape = column.map((_, row) => (barred && row === n - 1 ? -1 : 1));
  return `crystals.Tableaux(['D', ${n}], shape=${list(shape)})(rows=${list(column.map((letter) => `[${letter}]`))})`;
}

const TENSOR_PRODUCT = 'crystals.TensorProductOfKirillovReshetikhinTableaux';

function expression(value: Value, indent: string): string {
  const next = `\n${indent}    `;
  switch (value.kind) {
    case 'integer':
      return `Integer(${integer(value.value)})`;
    case 'boolean':
      return value.value ? 'True' : 'False';
    case 'none':
      return 'None';
    case 'weight':
      return `RootSystem(['D', ${value.value.length}]).weight_lattice().from_vector(vector(ZZ, ${list(value.value.map(integer))}))`;
    case 'polynomial':
      return `PolynomialRing(ZZ, 'q')(${list(value.value.map(integer))})`;
    case 'rational':
      return `Integer(${integer(value.value.numerator)}) / Integer(${integer(value.value.denominator)})`;
    case 'laurent':
      return `LaurentPolynomialRing(ZZ, 'q')(PolynomialRing(ZZ, 'q')(${list(value.value.coefficients.map(integer))})).shift(${value.value.lowest})`;
    case 'function':
      throw new Refusal('not-applicable', 'A function cannot be exported; export one of its values.');
    case 'tableau':
      return tableau(value.value.algebra.rank, value.value.columns.flat());
    case 'crystal':
      return TENSOR_PRODUCT + typeAndFactors(value.value);
    case 'element': {
      const columns = value.value.tableaux.map((column) => list(column.toReversed()));
      return `${TENSOR_PRODUCT}${typeAndFactors(value.value)}(${next}pathlist=${list(columns)})`;
    }
    case 'rc': {
      const each = (key: 'length' | 'rigging'): string =>
        list(value.value.partitions.map((strings) => list(strings.map((string) => string[key]))));
      return `RiggedConfigurations${typeAndFactors(value.value)}(${next}partition_list=${each('length')},${next}rigging_list=${each('rigging')})`;
    }
    case 'list': {
      const items = [...value.value.items()].map((item) => expression(item, `${indent}    `));
      return items.length > 0 ? `[${items.map((item) => `${next}${item},`).join('')}\n${indent}]` : '[]';
    }
  }
}

export const sageAssignment = (variable: string, value: Value): string =>
  `${variable} = ${expression(value, '')}\n`;

/** Imports by name, so that pasting it overwrites none of the user's variables. */
export function sageScript(statements: readonly string[]): string {
  const code = statements.join('\n');
  const used = IMPORTS.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  return (used.length > 0 ? `from sage.all import ${used.join(', ')}\n\n` : '') + code;
}
