import { dropFilling, fillColumn, knAsTensor } from '../../math/crystal/kn-tableau.js';
import { highest, isHighest, lowest } from '../../math/crystal/highest.js';
import { type Tensor, dual, e, epsilon, f, varphi, weight } from '../../math/crystal/tensor.js';
import { weight as riggedWeight } from '../../math/rigged/configuration.js';
import { counted } from '../notation.js';
import { Refusal } from '../problem.js';
import { NONE, type Value, type ValueOf, boolean, element, integer, weightValue } from '../values.js';
import { builtin } from './builtin.js';
import { anElement, anInteger, doesNotApply, mapOf, oneOf, within } from './parameters.js';

type Classical = ValueOf<'element' | 'tableau'>;

const classical = oneOf('b', 'element', 'tableau');

export const asTensor = (b: Classical): Tensor => (b.kind === 'element' ? b.value : knAsTensor(b.value));

function classically(b: Classical, map: (b: Tensor) => Tensor | undefined): Value {
  const image = map(asTensor(b));
  return image && b.kind === 'tableau'
    ? { ...b, value: { ...b.value, columns: image.tableaux } }
    : element(image);
}

function nodeFor(i: bigint, b: Classical): number {
  const { rank, name } = b.value.algebra;
  if (b.kind === 'tableau')
    return within(i, 1, rank, 0, `The nodes that act on a Kashiwara–Nakashima tableau of ${name}`);
  return within(i, 0, rank, 0, `The nodes of ${name}`);
}

const kashiwara =
  (operator: typeof e) =>
  ([i, b]: readonly [bigint, Classical | ValueOf<'none'>]): Value =>
    b.kind === 'none' ? NONE : classically(b, (tensor) => operator(nodeFor(i, b), tensor));

export const STRUCTURE = [
  builtin({
    name: 'e',
    parameters: [anInteger('i'), oneOf('b', 'element', 'tableau', 'none')],
    help: 'The raising operator eᵢ for i = 0…n. It gives none where it is undefined, and passes none through.',
    paper: '§2.2, Theorem 3.2',
    example: 'e(1, [2] ⊗ [2]) == [1] ⊗ [2]',
    action: { title: 'e_i (raising operator)', asks: 'node' },
    run: kashiwara(e),
  }),
  builtin({
    name: 'f',
    parameters: [anInteger('i'), oneOf('b', 'element', 'tableau', 'none')],
    help: 'The lowering operator fᵢ for i = 0…n. It gives none where it is undefined, and passes none through.',
    paper: '§2.2, Theorem 3.2',
    example: 'f(0, [1, -1]) == [1, 2]',
    action: { title: 'f_i (lowering operator)', asks: 'node' },
    run: kashiwara(f),
  }),
  builtin({
    name: 'epsilon',
    aliases: ['ε'],
    parameters: [anInteger('i'), classical],
    help: 'εᵢ(b): how many times eᵢ can be applied.',
    paper: '§2.1',
    example: 'epsilon(0, [1, 2]) == 2',
    run: ([i, b]) => integer(epsilon(nodeFor(i, b), asTensor(b))),
  }),
  builtin({
    name: 'varphi',
    aliases: ['φ'],
    parameters: [anInteger('i'), classical],
    help: 'φᵢ(b): how many times fᵢ can be applied.',
    paper: '§2.1',
    example: 'varphi(1, [1]^3) == 3',
    run: ([i, b]) => integer(varphi(nodeFor(i, b), asTensor(b))),
  }),
  builtin({
    name: 'weight',
    aliases: ['wt'],
    parameters: [oneOf('b', 'element', 'tableau', 'rc')],
    help: 'The classical weight of an element, or the λ of a rigged configuration. A spinor has half the weight of its letters.',
    paper: '§3.1, (4.2)',
    example: 'weight([3] ⊗ [1, 2]) == Λ3 + Λ4',
    run: ([b]) => weightValue(b.value.algebra, b.kind === 'rc' ? riggedWeight(b.value) : weight(asTensor(b))),
  }),
  builtin({
    name: 'dual',
    parameters: [classical],
    help: 'The dual b*: it reverses the factors and bars every letter, except n when n is odd.',
    paper: '§3.6',
    example: 'dual([3] ⊗ [1, 2]) == [-2, -1] ⊗ [-3]',
    action: { title: 'dual' },
    passesNone: true,
    run: ([b]) => classically(b, dual),
  }),
  builtin({
    name: 'highest',
    parameters: [classical],
    help: 'The highest weight element in the classical component of b.',
    paper: '§3.5',
    example: 'highest([3] ⊗ [2]) == [2] ⊗ [1]',
    action: { title: 'Raise to highest weight', idle: 'This is a highest weight element already.' },
    run: ([b]) => classically(b, highest),
  }),
  builtin({
    name: 'lowest',
    parameters: [classical],
    help: 'The lowest weight element in the classical component of b.',
    paper: '§3.6',
    example: 'lowest([1, 2]) == [-2, -1]',
    run: ([b]) => classically(b, lowest),
  }),
  builtin({
    name: 'isHighest',
    parameters: [classical],
    help: 'Whether eᵢ(b) is none for every i = 1…n, that is, whether b is a path.',
    paper: '§3.5',
    example: 'isHighest([2] ⊗ [1]) and not isHighest([1] ⊗ [2])',
    run: ([b]) => boolean(isHighest(asTensor(b))),
  }),
  builtin({
    name: 'sigma',
    aliases: ['σ'],
    parameters: [anElement],
    help: 'The involution σ that exchanges the nodes 0 and 1, on each factor. It exchanges the two spinor crystals.',
    paper: '§3.4',
    example: 'sigma([1, 3]) == [3, -1]',
    passesNone: true,
    run: ([b]) => element(mapOf(b.algebra, 'sigma', 'σ')(b)),
  }),
  builtin({
    name: 'fill',
    parameters: [anInteger('k'), oneOf('column', 'tableau')],
    help: 'The filling map Fₖ: adds pairs of a letter and its bar to a kn column until it has height k.',
    paper: '§3.4, Example 3.1',
    example: 'fill(2, kn[]) == [1, -1]',
    run([height, { value: tableau }]) {
      const k = within(
        height,
        1,
        tableau.algebra.rank,
        0,
        `The heights of columns in ${tableau.algebra.name}`,
      );
      const filled = fillColumn(k, tableau);
      if (!filled) {
        const message = `Filling adds letters in pairs, so ${counted(tableau.columns.flat().length, 'letter')} cannot become ${k}.`;
        throw new Refusal('wrong-arguments', message, { argument: 0 });
      }
      return element(filled);
    },
  }),
  builtin({
    name: 'drop',
    parameters: [anElement],
    help: 'The dropping map D, inverse to filling: the Kashiwara–Nakashima column that a filled column stands for.',
    paper: '§3.4, Example 3.1',
    example: 'drop([1, -1]) == kn[]',
    run([{ factors, tableaux }]) {
      if (factors.length !== 1)
        throw doesNotApply(`drop takes one column, and this has ${factors.length} factors.`);
      const value = dropFilling(factors[0], tableaux[0]);
      if (!value) throw doesNotApply('A spinor is not a filled column, so drop does not apply.');
      return { kind: 'tableau', value };
    },
  }),
];
