// P(λ, B) of §3.5 as walks. Taking the factors off a path from the left leads from λ to 0 through
// dominant weights, and b can be taken off the weight μ when φᵢ(b) ≤ μᵢ for i = 1…n.
import { backtrack } from '../backtrack.js';
import { type Roots, type Weight, isDominant, rootsBetween, subtract } from '../cartan/cartan.js';
import { type Tableau, type Crystal, type Product, tableauKey, topWeight } from '../crystal/crystal.js';
import { dominantBelow } from '../cartan/dominant.js';
import { type Tensor, withTableaux } from '../crystal/tensor.js';

/** The weight of what is left of a path after its first `position` factors. */
export interface Vertex {
  readonly position: number;
  readonly weight: Weight;
  /** How far the weight lies below the top weight of the remaining factors. */
  readonly depth: Roots;
  steps?: readonly Step[];
}

/** A column as the lattice knows it: one object for each, so that it can be the key of a map. */
export interface Label {
  readonly column: Tableau;
  readonly weight: Weight;
  readonly depth: Roots;
}

export interface Step {
  readonly label: Label;
  readonly to: Vertex;
}

/** Built only as far as it is walked. */
export class PathLattice {
  /** The number of steps built, for callers that keep a lattice. */
  size = 0;
  private readonly L: Weight;
  private readonly vertices: Map<string, Vertex>[] = [];
  private readonly labels = new Map<Crystal, Map<string, Label>>();

  constructor(readonly product: Product) {
    this.L = topWeight(product);
  }

  /** Where the paths of a dominant weight start, if there are any. */
  start(lambda: Weight): Vertex | undefined {
    const depth = rootsBetween(this.product.algebra.cartan, this.L, lambda);
    return depth && this.vertex(0, lambda, depth);
  }

  /** The starts for one weight, or for all in the order of `dominantBelow`. */
  *starts(lambda?: Weight): Generator<Vertex> {
    for (const { weight } of lambda
      ? [{ weight: lambda }]
      : dominantBelow(this.product.algebra.cartan, this.L)) {
      const start = this.start(weight);
      if (start) yield start;
    }
  }

  steps(from: Vertex): readonly Step[] {
    if (from.steps) return from.steps;
    const crystal = this.product.factors[from.position];
    const steps: Step[] = [];
    for (const column of crystal.elements(from.weight)) {
      const label = this.label(crystal, column);
      const depth = subtract(from.depth, label.depth);
      if (!isDominant(depth)) continue;
      steps.push({ label, to: this.vertex(from.position + 1, subtract(from.weight, label.weight), depth) });
    }
    this.size += steps.length;
    return (from.steps = steps);
  }

  private vertex(position: number, weight: Weight, depth: Roots): Vertex {
    const level = (this.vertices[position] ??= new Map());
    const key = weight.join();
    let vertex = level.get(key);
    if (!vertex) level.set(key, (vertex = { position, weight, depth }));
    return vertex;
  }

  private label(crystal: Crystal, column: Tableau): Label {
    let labels = this.labels.get(crystal);
    if (!labels) this.labels.set(crystal, (labels = new Map<string, Label>()));
    const key = tableauKey(column);
    let label = labels.get(key);
    if (!label) {
      const weight = crystal.weight(column);
      const depth = rootsBetween(crystal.algebra.cartan, crystal.topWeight, weight) as Roots;
      labels.set(key, (label = { column, weight, depth }));
    }
    return label;
  }
}

/** The paths of one weight or of all, in dictionary order within each weight. */
export function* paths(product: Product, lambda?: Weight): Generator<Tensor> {
  const lattice = new PathLattice(product);
  for (const start of lattice.starts(lambda)) {
    const walks = backtrack<Step>((walk) =>
      walk.length < product.factors.length ? lattice.steps(walk.at(-1)?.to ?? start) : undefined,
    );
    for (const walk of walks) {
      yield withTableaux(
        product,
        walk.map((step) => step.label.column),
      );
    }
  }
}

export function countPaths(lattice: PathLattice, lambda?: Weight): bigint {
  let counts = new Map([...lattice.starts(lambda)].map((start) => [start, 1n]));
  for (let left = lattice.product.factors.length; left > 0; left--) {
    const next = new Map<Vertex, bigint>();
    for (const [vertex, count] of counts) {
      for (const { to } of lattice.steps(vertex)) next.set(to, (next.get(to) ?? 0n) + count);
    }
    counts = next;
  }
  return [...counts.values()].reduce((x, y) => x + y, 0n);
}
