// The lazy lists of the paper. Each knows its size and its members without listing them.
import { type Weight, isDominant, rootsBetween, sameNumbers } from '../math/cartan/cartan.js';
import { countDominantBelow } from '../math/cartan/dominant.js';
import { type Product, sameProduct, topWeight } from '../math/crystal/crystal.js';
import { isHighest } from '../math/crystal/highest.js';
import { countElements, elementAt, elements, weight } from '../math/crystal/tensor.js';
import { weight as riggedWeight } from '../math/rigged/configuration.js';
import { countConfigurations, countRigged } from '../math/sums/fermionic.js';
import { PathLattice, countPaths, paths } from '../math/sums/path-lattice.js';
import { configurationsOf, riggedConfigurations, weights } from '../math/sums/rigged-sets.js';
import { LIMITS } from './limits.js';
import {
  type List,
  type Value,
  checkAlgebras,
  crystalValue,
  element,
  isZero,
  mapped,
  rcValue,
  weightValue,
} from './values.js';

function belongs(B: Product, value: Value): boolean {
  checkAlgebras([crystalValue(B), value]);
  return (value.kind === 'element' || value.kind === 'rc') && sameProduct(B, value.value);
}

const hasWeight = (found: Weight, lambda?: Weight): boolean => !lambda || sameNumbers(found, lambda);

export const elementList = (B: Product): List => ({
  items: () => mapped(elements(B), element),
  size: () => countElements(B),
  at(index) {
    const b = elementAt(B, index);
    return b && element(b);
  },
  has: (b) => belongs(B, b) && b.kind === 'element',
});

export const weightList = (B: Product): List => ({
  items: () => mapped(weights(B), (lambda) => weightValue(B.algebra, lambda)),
  size: () => countDominantBelow(B.algebra.cartan, topWeight(B)),
  has(value) {
    checkAlgebras([crystalValue(B), value]);
    const lambda =
      value.kind === 'weight' ? value.value.map(Number) : isZero(value) && topWeight(B).map(() => 0);
    if (!lambda || !isDominant(lambda) || lambda.some((c) => c > LIMITS.count)) return false;
    return rootsBetween(B.algebra.cartan, topWeight(B), lambda) !== undefined;
  },
});

export const pathList = (B: Product, lambda?: Weight): List => ({
  items: () => mapped(paths(B, lambda), element),
  size: () => countPaths(new PathLattice(B), lambda),
  has: (b) =>
    belongs(B, b) && b.kind === 'element' && isHighest(b.value) && hasWeight(weight(b.value), lambda),
});

export const riggedList = (B: Product, lambda?: Weight): Required<Pick<List, 'items' | 'size' | 'has'>> => ({
  items: () => mapped(riggedConfigurations(B, lambda), rcValue),
  size: () => countRigged(B.algebra.cartan, topWeight(B), lambda),
  has: (x) => belongs(B, x) && x.kind === 'rc' && hasWeight(riggedWeight(x.value), lambda),
});

export const configurationList = (B: Product, lambda?: Weight): List => ({
  items: () => mapped(configurationsOf(B, lambda), rcValue),
  size: () => countConfigurations(B.algebra.cartan, topWeight(B), lambda),
  has: (x) =>
    riggedList(B, lambda).has(x) &&
    x.kind === 'rc' &&
    x.value.partitions.every((strings) => strings.every(({ rigging }) => rigging === 0)),
});

/** A crystal stands for its elements wherever a list is wanted. */
export const asList = (value: Value): List | undefined =>
  value.kind === 'list' ? value.value : value.kind === 'crystal' ? elementList(value.value) : undefined;
