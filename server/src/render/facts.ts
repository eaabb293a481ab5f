// What hovers and the inspector say about a value.
import { asTensor } from '../language/builtins/structure.js';
import { grouped } from '../language/limits.js';
import { capitalized, clipped, columnText, subscript, termText, weightText } from '../language/notation.js';
import {
  KIND_NAMES,
  type Value,
  type ValueOf,
  crystalValue,
  element,
  algebraOf,
  rcValue,
} from '../language/values.js';
import type { Algebra } from '../math/algebra.js';
import { interval } from '../math/backtrack.js';
import { phi, phiInv, phiTilde } from '../math/bijection/phi.js';
import { type Weight } from '../math/cartan/cartan.js';
import { toEpsilon } from '../math/cartan/epsilon.js';
import { topWeight } from '../math/crystal/crystal.js';
import { dropFilling } from '../math/crystal/kn-tableau.js';
import { highest, isHighest } from '../math/crystal/highest.js';
import { type Tensor, countElements, epsilon, varphi, weight } from '../math/crystal/tensor.js';
import { energy } from '../math/energy/energy.js';
import { cocharge, weight as riggedWeight } from '../math/rigged/configuration.js';
import { evaluateAt } from '../math/sums/polynomial.js';
import { shortText } from './source.js';

export type Fact = readonly [label: string, text: string];

const MOST = 160;

const count = (value: bigint): string => {
  const digits = String(value);
  return digits.length > 60 ? `${clipped(digits, 20)} (${grouped(digits.length)} digits)` : grouped(value);
};

/** In the basis Λ and in the basis ε. */
function bothBases({ cartan }: Algebra, lambda: readonly (number | bigint)[]): string {
  // Larger coefficients would be rounded on the way to the basis ε.
  if (lambda.some((c) => c > 1e12 || c < -1e12)) return clipped(weightText(lambda), MOST);
  const coordinates = toEpsilon(cartan, lambda.map(Number));
  const halves = !Number.isInteger(coordinates[0]);
  let sum = '';
  coordinates.forEach(
    (c, index) => c && (sum += termText(halves ? 2 * c : c, `ε${subscript(index + 1)}`, !sum)),
  );
  return sum ? `${clipped(weightText(lambda), MOST)} = ${clipped(halves ? `½(${sum})` : sum, MOST)}` : '0';
}

const componentName = (lambda: Weight): string => `B(${clipped(weightText(lambda), MOST)})`;

function stringFacts(b: Tensor, firstNode: number): Fact[] {
  const nodes = interval(firstNode, b.algebra.rank);
  const row = (name: string, length: typeof epsilon): Fact => [
    `${name}${subscript(firstNode)} … ${name}${subscript(b.algebra.rank)}`,
    clipped(nodes.map((i) => length(i, b)).join(', '), MOST),
  ];
  return [row('ε', epsilon), row('φ', varphi), ['Highest weight', isHighest(b) ? 'yes' : 'no']];
}

function elementFacts(b: Tensor): Fact[] {
  const kn = b.factors.length === 1 && dropFilling(b.factors[0], b.tableaux[0]);
  const dropped = kn ? `, as ${clipped(columnText(kn.columns.flat(), 'kn'), MOST)}` : '';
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

function polynomialFacts({ value: coefficients }: ValueOf<'polynomial'>): Fact[] {
  if (coefficients.length === 0) return [];
  return [
    ['Degrees', `${coefficients.findIndex((c) => c !== 0n)} to ${coefficients.length - 1}`],
    ['At q = 1', count(evaluateAt(coefficients, 1n))],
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
        ['Elements', count(countElements(value.value))],
        ['Top weight', bothBases(value.value.algebra, topWeight(value.value))],
      ];
    case 'weight':
      return [
        ['Weight', bothBases(value.algebra, value.value)],
        ['Dominant', value.value.every((c) => c >= 0n) ? 'yes' : 'no'],
      ];
    case 'polynomial':
      return polynomialFacts(value);
    case 'list':
      return value.value.size ? [['Items', count(value.value.size())]] : [];
    default:
      return [];
  }
}

/** Such as "Rigged configuration of type D4". */
export function headline(value: Value): string {
  const algebra = algebraOf(value);
  return (
    capitalized(KIND_NAMES[value.kind].replace(/^an? /, '')) + (algebra ? ` of type ${algebra.name}` : '')
  );
}
