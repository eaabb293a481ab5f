// What hovers and the inspector say about a value.
import { whyNoState } from '../language/builtins/boxball.js';
import { asTensor } from '../language/builtins/structure.js';
import { grouped } from '../language/limits.js';
import { capitalized, clipped, crystalText, subscript, weightText } from '../language/notation.js';
import type { Laurent } from '../language/numbers.js';
import { KIND_NAMES, type Value, crystalValue, element, algebraOf, rcValue } from '../language/values.js';
import type { Algebra } from '../math/algebra.js';
import { interval } from '../math/backtrack.js';
import { type Rigged, phi, phiInv, phiTilde } from '../math/bijection/phi.js';
import { solitons } from '../math/boxball/evolution.js';
import type { Weight } from '../math/cartan/cartan.js';
import { topWeight } from '../math/crystal/crystal.js';
import { dropFilling } from '../math/crystal/kn-tableau.js';
import { highest, isHighest } from '../math/crystal/highest.js';
import { type Tensor, countElements, epsilon, varphi, weight } from '../math/crystal/tensor.js';
import type { Classical } from '../math/crystal/word.js';
import { energy } from '../math/energy/energy.js';
import { cocharge, weight as riggedWeight } from '../math/rigged/configuration.js';
import { epsilonRigged, highestRigged, isHighestRigged, varphiRigged } from '../math/rigged/operators.js';
import { evaluateAt } from '../math/sums/polynomial.js';
import type { Evolution } from './boxball/space-time.js';
import { countText } from './length.js';
import { shortText } from './source.js';
import { bothBases, inEpsilon } from './weights.js';

export type Fact = readonly [label: string, text: string];

const MOST = 160;

const componentName = (lambda: Weight): string => `B(${clipped(weightText(lambda), MOST)})`;

function stringFacts(firstNode: number, { rank }: Algebra, ...lengths: ((i: number) => number)[]): Fact[] {
  const nodes = interval(firstNode, rank);
  return ['ε', 'φ'].map((name, j) => [
    firstNode < rank ? `${name}${subscript(firstNode)} … ${name}${subscript(rank)}` : name + subscript(rank),
    clipped(nodes.map((i) => lengths[j](i)).join(', '), MOST),
  ]);
}

function tensorFacts(b: Tensor<Classical>, firstNode: number): Fact[] {
  const strings = stringFacts(
    firstNode,
    b.algebra,
    (i) => epsilon(i, b),
    (i) => varphi(i, b),
  );
  return [['Highest weight', isHighest(b) ? 'yes' : 'no'], ...strings];
}

/** More than two of one length are counted. */
export function solitonsText(state: Tensor): string {
  const counts = new Map<number, number>();
  for (const length of solitons(state)) counts.set(length, (counts.get(length) ?? 0) + 1);
  const texts = [...counts].flatMap(([length, count]) =>
    count > 2 ? `${length} (${grouped(count)} times)` : Array<string>(count).fill(String(length)),
  );
  return clipped(texts.join(', '), MOST) || 'none';
}

const solitonFact = (state: Tensor): Fact => ['Solitons', solitonsText(state)];

export const evolutionFacts = ({ start, carrier }: Evolution): Fact[] => [
  solitonFact(start),
  ['Carrier', carrier ? crystalText(carrier) : `B(${start.factors[0].r},∞)`],
];

function elementFacts(b: Tensor): Fact[] {
  const kn = b.factors.length === 1 && dropFilling(b.factors[0], b.tableaux[0]);
  const dropped = kn ? `, as ${shortText({ kind: 'tableau', value: kn }, MOST)}` : '';
  return [
    ['Crystal', shortText(crystalValue(b), MOST)],
    ...(b.factors.length < 2 || whyNoState(b) ? [] : [solitonFact(b)]),
    ['Weight', bothBases(b.algebra, weight(b))],
    ['Energy', String(energy(b))],
    ...tensorFacts(b, 0),
    ['Classical component', componentName(weight(highest(b))) + dropped],
  ];
}

function riggedFacts(x: Rigged): Fact[] {
  const top = highestRigged(x);
  const facts: Fact[] = [
    ['Crystal', shortText(crystalValue(x), MOST)],
    ['Weight', bothBases(x.algebra, riggedWeight(x))],
    ['Cocharge', String(cocharge(top))],
  ];
  if (isHighestRigged(x))
    return x.algebra.alphabet ? [...facts, ['Φ̃ (phiTilde)', shortText(element(phiTilde(x)), MOST)]] : facts;
  return [
    ...facts,
    ...stringFacts(
      1,
      x.algebra,
      (a) => epsilonRigged(a, x),
      (a) => varphiRigged(a, x),
    ),
    ['Classical component', componentName(riggedWeight(top))],
  ];
}

/** The other side of the bijection, in a type that has tableaux. */
export function partnerOf(value: Value): { map: 'Φ' | 'Φ⁻¹' | 'rigged'; image: Value } | undefined {
  if (value.kind === 'rc' && value.value.algebra.alphabet)
    return { map: 'Φ', image: element(phi(value.value)) };
  if (value.kind !== 'element') return undefined;
  return { map: isHighest(value.value) ? 'Φ⁻¹' : 'rigged', image: rcValue(phiInv(value.value)) };
}

function polynomialFacts({ lowest, coefficients }: Laurent): Fact[] {
  if (coefficients.length === 0) return [];
  const [least, most] = [lowest + coefficients.findIndex((c) => c !== 0n), lowest + coefficients.length - 1];
  return [
    least === most ? ['Degree', String(most)] : ['Degrees', `${least} to ${most}`],
    ['At q = 1', countText(evaluateAt(coefficients, 1n))],
  ];
}

export function factsOf(value: Value): Fact[] {
  switch (value.kind) {
    case 'element':
      return elementFacts(value.value);
    case 'tableau': {
      const b = asTensor(value);
      return [
        ['Crystal', componentName(weight(highest(b)))],
        ['Weight', bothBases(b.algebra, weight(b))],
        ...tensorFacts(b, 1),
      ];
    }
    case 'rc':
      return riggedFacts(value.value);
    case 'crystal':
      return [
        ['Factors', grouped(value.value.factors.length)],
        ['Elements', countText(countElements(value.value))],
        ['Top weight', bothBases(value.value.algebra, topWeight(value.value))],
      ];
    case 'weight': {
      const dominant: Fact = ['Dominant', value.value.every((c) => c >= 0n) ? 'yes' : 'no'];
      const sum = inEpsilon(value.algebra, value.value);
      return sum ? [['In the basis ε', sum], dominant] : [dominant];
    }
    case 'polynomial':
      return polynomialFacts({ lowest: 0, coefficients: value.value });
    case 'laurent':
      return polynomialFacts(value.value);
    default:
      return [];
  }
}

/** What stands under an item of a gallery. */
export function captionOf(value: Value): Fact[] {
  const weightFact = (lambda: Weight): Fact => ['Weight', clipped(weightText(lambda))];
  if (value.kind === 'element')
    return [weightFact(weight(value.value)), ['Energy', String(energy(value.value))]];
  if (value.kind === 'rc')
    return [
      weightFact(riggedWeight(value.value)),
      ['Cocharge', String(cocharge(highestRigged(value.value)))],
    ];
  return value.kind === 'tableau' ? [weightFact(weight(asTensor(value)))] : [];
}

/** Whether a picture can stand for the value. A plot cannot. */
export const hasPicture = ({ kind }: Value): boolean =>
  kind === 'element' || kind === 'tableau' || kind === 'rc' || kind === 'crystal';

/** Such as "Rigged configuration of type D4". */
export function headline(value: Value): string {
  const algebra = algebraOf(value);
  const unrestricted = value.kind === 'rc' && !isHighestRigged(value.value) ? 'unrestricted ' : '';
  const kind = capitalized(unrestricted + KIND_NAMES[value.kind].replace(/^an? /, ''));
  return algebra ? `${kind} of type ${algebra.name}` : kind;
}
