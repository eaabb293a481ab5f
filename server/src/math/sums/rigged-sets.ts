import { type Rigged, rigged } from '../bijection/phi.js';
import type { Weight } from '../cartan/cartan.js';
import { dominantBelow } from '../cartan/dominant.js';
import { type Product, topWeight } from '../crystal/crystal.js';
import { configurations } from '../rigged/kleber.js';
import { riggings } from '../rigged/riggings.js';

/** The λ that occur: all dominant weights below L, since strings of length 1 alone reach each of them. */
export function* weights(product: Product): Generator<Weight> {
  for (const { weight } of dominantBelow(product.algebra.cartan, topWeight(product))) yield weight;
}

/** C(λ, B), or all weights one after another; each configuration has every rigging 0. */
export function* configurationsOf(product: Product, lambda?: Weight): Generator<Rigged> {
  const L = topWeight(product);
  for (const weight of lambda ? [lambda] : weights(product)) {
    for (const shape of configurations(product.algebra.cartan, L, weight))
      yield rigged(product, shape.partitions);
  }
}

/** RC(λ, B), configuration by configuration. */
export function* riggedConfigurations(product: Product, lambda?: Weight): Generator<Rigged> {
  for (const shape of configurationsOf(product, lambda)) {
    const { algebra, cartan, factors, L } = shape;
    for (const partitions of riggings(shape)) yield { algebra, cartan, factors, L, partitions };
  }
}
