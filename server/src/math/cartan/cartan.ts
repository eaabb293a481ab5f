/** Coefficients of Λ₁…Λₙ. Node `a` is at index `a − 1`, as in every array over the classical nodes. */
export type Weight = readonly number[];

/** Coefficients of α₁…αₙ. */
export type Roots = readonly number[];

/** A dominant weight, with the simple roots subtracted to reach it. */
export interface Descent {
  readonly weight: Weight;
  readonly roots: Roots;
}

/** The classical Cartan data of a simply laced affine algebra. */
export interface Cartan {
  readonly rank: number;
  /** The nodes joined to `a` in the classical Dynkin diagram. */
  neighbours(a: number): readonly number[];
  /** Exact; fractional when the weight is not in the root lattice. */
  rootCoordinates(weight: Weight): Roots;
  /** The dominant weights `top − Σ dₐαₐ` with `least ≤ d ≤ most` and `0 ≤ d`, in dictionary order of d. */
  dominantBelow(top: Weight, most?: Roots, least?: Roots): Iterable<Descent>;
  countDominantBelow(top: Weight): bigint;
}

// The hot loops are several times faster while all these arrays have one layout in the engine: no holes,
// and small integers only. `map` and `new Array` would leave holes, and halves or −0 would make floats.

export function zeros(length: number): number[] {
  const vector: number[] = [];
  for (let index = 0; index < length; index++) vector.push(0);
  return vector;
}

/** For integers that were computed from fractions. They must lie within ±2³¹. */
export function asIntegers(values: readonly number[]): number[] {
  const vector: number[] = [];
  for (const value of values) vector.push(value | 0);
  return vector;
}

export function subtract(x: Weight, y: Weight): Weight {
  const difference = x.slice();
  for (let index = 0; index < y.length; index++) difference[index] -= y[index];
  return difference;
}

export const isDominant = (weight: Weight): boolean => weight.every((value) => value >= 0);

export const sameNumbers = (x: readonly number[], y: readonly number[]): boolean =>
  x.length === y.length && x.every((value, index) => value === y[index]);

/** Adds `times · αₐ` to a weight in place. */
export function addRoot(cartan: Cartan, weight: number[], a: number, times: number): void {
  weight[a - 1] += 2 * times;
  for (const b of cartan.neighbours(a)) weight[b - 1] -= times;
}

export function subtractRoots(cartan: Cartan, top: Weight, roots: Roots): Weight {
  const weight = top.slice();
  for (let a = 1; a <= cartan.rank; a++) addRoot(cartan, weight, a, 0 - roots[a - 1]);
  return weight;
}

/** `top − weight` as a sum of simple roots, if it is one. */
export function rootsBetween(cartan: Cartan, top: Weight, weight: Weight): Roots | undefined {
  const roots = cartan.rootCoordinates(subtract(top, weight));
  return roots.every((value) => value >= 0 && Number.isInteger(value)) ? asIntegers(roots) : undefined;
}
