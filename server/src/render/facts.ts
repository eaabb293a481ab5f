// What hovers and the inspector say about a value.
import { asTensor } from '../language/builtins/structure.js';
import { grouped } from '../language/limits.js';
import { capitalized, clipped, subscript, weightText } from '../language/notation.js';
import type { Laurent } from '../language/numbers.js';
import { KIND_NAMES, type Value, crystalValue, element, algebraOf, rcValue } from '../language/values.js';
import { interval } from '../math/backtrack.js';
import { phi, phiInv, phiTilde } from '../math/bijection/phi.js';
import { type Weight } from '../math/cartan/cartan.js';
import { topWeight } from '../math/crystal/crystal.js';
import { dropFilling } from '../math/crystal/kn-tableau.js';
import { highest, isHighest } from '../math/crystal/highest.js';
import { type Tensor, countElements, epsilon, varphi, weight } from '../math/crystal/tensor.js';
import type { Classical } from '../math/crystal/word.js';
import { energy } from '../math/energy/energy.js';
import { cocharge, weight as riggedWeight } from '../math/rigged/configuration.js';
import { evaluateAt } from '../math/sums/polynomial.js';
import { countText } from './length.js';
import { shortText } from './source.js';
import { bothBases, inEpsilon } from './weights.js';

export type Fact = readonly [label: string, text: string];

const MOST = 160;

const componentName = (lambda: Weight): string => `B(${clipped(weightText(lambda), MOST)})`;

function stringFacts(b: Tensor<Classical>, firstNode: number): Fact[] {
  const nodes = interval(firstNode, b.algebra.rank);
  const row = (name: string, length: typeof epsilon): Fact => [
    `${name}${subscript(firstNode)} … ${name}${subscript(b.algebra.rank)}`,
    clipped(nodes.map((i) => length(i, b)).join(', '), MOST),
  ];
  return [row('ε', epsilon), row('φ', varphi), ['Highest weight', isHighest(b) ? 'yes' : 'no']];
}

function elementFacts(b: Tensor): Fact[] {
  const kn = b.factors.length === 1 && dropFilling(b.factors[0], b.tableaux[0]);
  const dropped = kn ? `, as ${shortText({ kind: 'tableau', value: kn }, MOST)}` : '';
  return [
    ['Crystal', shortText(crystalValue(b), MOST)],
    ['Weight', bothBases(b.algebra, weight(b))],
    ['Energy', String(energy(b))],
    ...stringFacts(b, 0),
    ['Classical component', componentName(weight(highest(b))) + dropped],
  ];
}

/** The other side of the bijection, for a path or a rigged configuration. */
export function partnerOf(value: Value): { map: string; image: Value } | undefined {
  if (value.kind === 'rc') return { map: 'Φ', image: element(phi(value.value)) };
  if (value.kind === 'element' && isHighest(value.value))
    return { map: 'Φ⁻¹', image: rcValue(phiInv(value.value)) };
  return undefined;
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
        ...stringFacts(b, 1),
      ];
    }
    case 'rc':
      return [
        ['Crystal', shortText(crystalValue(value.value), MOST)],
        ['Weight', bothBases(value.value.algebra, riggedWeight(value.value))],
        ['Cocharge', String(cocharge(value.value))],
        ['Φ̃', shortText(element(phiTilde(value.value)), MOST)],
      ];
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
    return [weightFact(riggedWeight(value.value)), ['Cocharge', String(cocharge(value.value))]];
  return value.kind === 'tableau' ? [weightFact(weight(asTensor(value)))] : [];
}

/** Whether a picture can stand for the value. A plot cannot. */
export const hasPicture = ({ kind }: Value): boolean =>
  kind === 'element' || kind === 'tableau' || kind === 'rc' || kind === 'crystal';

/** Such as "Rigged configuration of type D4". */
export function headline(value: Value): string {
  const algebra = algebraOf(value);
  return (
    capitalized(KIND_NAMES[value.kind].replace(/^an? /, '')) + (algebra ? ` of type ${algebra.name}` : '')
  );
}
