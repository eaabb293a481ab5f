import { Refusal } from '../../language/problem.js';
import type { List, Value } from '../../language/values.js';
import { shortText } from '../source.js';
import { type Summand, summandsOf } from '../summands.js';
import { type Atom, DIGIT, joinedAtom, separated, symbol } from './atom.js';
import { columnAtom, productAtoms, tensorAtoms } from './columns.js';
import { TEXT_WIDTH, display } from './display.js';
import { partitionAtoms } from './rigged.js';

function summandAtom({ sign, digits, symbol: letter, index }: Summand, place: number): Atom {
  const script = index.length > 1 ? `{${index}}` : index;
  const tail = letter === 'Λ' ? `\\Lambda_${script}` : letter ? `q${index && `^${script}`}` : '';
  const width = (sign ? 13 : 0) + DIGIT * digits.length + (letter ? 7 : 0) + 4 * index.length;
  return symbol(`${sign}${sign && place > 0 ? ' ' : ''}${digits}${tail}`, width);
}

function enclosed(opener: string, atoms: readonly Atom[], closer: string): Atom[] {
  const parts = atoms.slice();
  if (opener) parts[0] = joinedAtom([symbol(opener, 7), parts[0]]);
  if (closer) parts[parts.length - 1] = joinedAtom([parts[parts.length - 1], symbol(closer, 10)]);
  return parts;
}

/** Partitions hang from the line, so among other items they are centred, if they fit on one. */
function parenthesized(partitions: readonly Atom[]): Atom[] {
  const { tex, width, height } = joinedAtom(partitions);
  if (width > TEXT_WIDTH - 60) return enclosed('(', partitions, ')');
  return [{ tex: `\\left(\\begin{array}{@{}c@{}} ${tex} \\end{array}\\right)`, width: width + 20, height }];
}

function listAtoms(list: List): Atom[] {
  const items = [...list.items()];
  const atoms = items.flatMap((item, j) => {
    const own = item.kind === 'rc' ? parenthesized(atomsOf(item)) : atomsOf(item);
    const parts = enclosed('', own, j < items.length - 1 ? '\\,,\\;' : '');
    // An item that fits on a line is not broken.
    const whole = joinedAtom(parts);
    return whole.width <= TEXT_WIDTH / 1.2 ? [whole] : parts;
  });
  return atoms.length > 0 ? enclosed('\\{\\,', atoms, '\\,\\}') : [symbol('\\{\\}', 10)];
}

function atomsOf(value: Value): Atom[] {
  switch (value.kind) {
    case 'integer':
    case 'weight':
    case 'polynomial':
    case 'laurent':
      return summandsOf(value).map(summandAtom);
    case 'rational':
      return [symbol(shortText(value, Infinity), DIGIT * shortText(value, Infinity).length)];
    case 'function':
      throw new Refusal('not-applicable', 'A function cannot be exported; export one of its values.');
    case 'boolean':
      return [symbol(`\\text{${shortText(value, 5)}}`, 22)];
    case 'none':
      return [symbol('0', DIGIT)];
    case 'tableau':
      return [columnAtom(value.value.columns.flat())];
    case 'element':
      return tensorAtoms(value.value);
    case 'crystal':
      return productAtoms(value.value);
    case 'rc':
      return separated(partitionAtoms(value.value), symbol('\\quad', 10));
    case 'list':
      return listAtoms(value.value);
  }
}

/** A rigged configuration is a row of its own, so a list of them is one display for each. */
export function latexValue(value: Value): string {
  const items = value.kind === 'list' ? [...value.value.items()] : [];
  const displayed = items.length > 0 && items.every(({ kind }) => kind === 'rc') ? items : [value];
  return displayed.map((item) => display(atomsOf(item))).join('');
}
