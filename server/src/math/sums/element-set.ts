// All elements of a tensor product, in dictionary order with the leftmost factor first.
import type { Crystal, Product, Tableau } from '../crystal/crystal.js';
import { type Tensor, countElements, withTableaux } from '../crystal/tensor.js';
import type { Counted } from './counted.js';

/** A crystal up to this size is listed once, when a walk first goes round it, and then read from memory. */
const MOST_LISTED = 20_000n;

/** Passing over an element costs about this many times less than finding one by counting. */
const PASSED_PER_COUNTED = 30n;

/** Finds elements by counting until that has cost as much as walking to them would. */
function* elementsFrom(crystal: Crystal, first: bigint): Generator<Tableau> {
  const size = crystal.size();
  let place = first;
  for (; place < size && (place - first) * PASSED_PER_COUNTED < first; place++)
    yield crystal.elementAt(place);
  if (place === size) return;
  for (const tableau of crystal.elements()) if (place-- <= 0n) yield tableau;
}

export class ElementSet implements Counted<Tensor> {
  private count?: bigint;
  private readonly listed = new Map<Crystal, readonly Tableau[]>();

  constructor(private readonly product: Product) {}

  size(): bigint {
    return (this.count ??= countElements(this.product));
  }

  *from(index: bigint): Generator<Tensor> {
    const { product } = this;
    const { factors } = product;
    const places = factors.map(() => 0n);
    let rest = index;
    for (let j = factors.length - 1; j >= 0 && rest > 0n; j--) {
      const size = factors[j].size();
      places[j] = rest % size;
      rest /= size;
    }
    if (rest > 0n) return;

    const tableaux = factors.map((crystal, j) => crystal.elementAt(places[j]));
    /** What is still to come of each factor that has moved. */
    const wheels = factors.map((): Iterator<Tableau> | undefined => undefined);
    for (let j = 0; j >= 0;) {
      yield withTableaux(product, tableaux.slice());
      for (j = factors.length - 1; j >= 0; j--) {
        const next = (wheels[j] ??= elementsFrom(factors[j], places[j] + 1n)).next();
        if (!next.done) {
          tableaux[j] = next.value;
          break;
        }
        const again = (wheels[j] = this.round(factors[j])[Symbol.iterator]());
        tableaux[j] = again.next().value as Tableau;
      }
    }
  }

  private round(crystal: Crystal): Iterable<Tableau> {
    let all = this.listed.get(crystal);
    if (!all && crystal.size() <= MOST_LISTED) this.listed.set(crystal, (all = [...crystal.elements()]));
    return all ?? crystal.elements();
  }
}
