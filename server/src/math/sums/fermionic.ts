// The fermionic formula M of §5.1. It never looks at a path, and lists no configuration: what can follow a
// column depends only on its heights and vacancy numbers, so Kleber's tree folds into a graph on weights.
import { type Cartan, type Roots, type Weight, subtract, zeros } from '../cartan/cartan.js';
import { dominantBelow } from '../cartan/dominant.js';
import { type RiggedConfiguration, vacancies } from '../rigged/configuration.js';
import { type Stage, firstStage, isFinal, nextColumns } from '../rigged/kleber.js';
import { binomial, qBinomial } from './binomial.js';
import { type Continuation, StreamedStep, stepForEach } from './column-sums.js';
import { ONE, type Packed, PackedRing, shifted } from './packed.js';
import { type Polynomial, widthFor } from './polynomial.js';

/** A dominant weight, as the vacancy numbers after some column. Its `heights` reach it in the first column. */
interface Vertex extends Required<Omit<Stage, 'missing'>> {
  /** The vertices from which one later column leads here. */
  readonly parents: Vertex[];
  /** At each node, the greatest height of those columns. */
  readonly tallest: number[];
  /** Whether a configuration may end here. */
  ends: boolean;
}

/** A map from vectors to vertices, as nested arrays. */
type Trie = (Trie | Vertex | undefined)[];

/** Parents come before their children. */
function kleberGraph(cartan: Cartan, L: Weight, lambda?: Weight): Vertex[] {
  const root = firstStage(cartan, L, lambda);
  const trie: Trie = [];
  const vertices: Vertex[] = [];
  const leaves = (heights: Roots, added: Roots): Trie => {
    let level = trie;
    for (let a = 0; a < L.length - 1; a++) level = (level[heights[a] + added[a]] ??= []) as Trie;
    return level;
  };
  const [last, none] = [L.length - 1, zeros(L.length)];

  for (const { weight, roots } of root ? dominantBelow(cartan, L, root.missing) : []) {
    const vertex = { vacancies: weight, heights: roots, parents: [], tallest: none.slice(), ends: false };
    vertices.push((leaves(roots, none)[roots[last]] = vertex));
  }
  for (const vertex of vertices) {
    const { vacancies, heights } = vertex;
    // No column before is taller than all of them together, so these are all the columns that can follow.
    for (const { roots: next } of nextColumns(cartan, {
      vacancies,
      heights,
      missing: root?.missing && subtract(root.missing, heights),
    })) {
      if (isFinal(next)) {
        vertex.ends = true;
        continue;
      }
      const child = leaves(heights, next)[heights[last] + next[last]] as Vertex;
      child.parents.push(vertex);
      for (let a = 0; a <= last; a++) child.tallest[a] = Math.max(child.tallest[a], next[a]);
    }
  }
  return vertices;
}

/** A column's share of (5.2) is ½ (d | d), and it lowers the vacancy numbers by d. */
function cochargeOfColumn(heights: Roots, before: Weight, after: Weight): number {
  let twice = 0;
  for (let a = 0; a < heights.length; a++) twice += heights[a] * (before[a] - after[a]);
  return twice / 2;
}

/** Sums from the last columns back to the first. */
function sumOver(vertices: readonly Vertex[], ring: PackedRing): Packed | undefined {
  // Most continuations fit only under a first column. Keeping just the others saves most of the memory.
  const open = new Map<Vertex, { afterFirst: StreamedStep; afterLater: Continuation[] }>();
  const offer = (vertex: Vertex, next: Continuation): void => {
    let sums = open.get(vertex);
    if (!sums)
      open.set(
        vertex,
        (sums = { afterFirst: new StreamedStep(ring, vertex.vacancies, vertex.heights), afterLater: [] }),
      );
    sums.afterFirst.add(next);
    if (next.heights.every((height, a) => height <= vertex.tallest[a])) sums.afterLater.push(next);
  };

  let total: Packed | undefined;
  for (const vertex of vertices.toReversed()) {
    const { vacancies, heights, parents } = vertex;
    if (vertex.ends) offer(vertex, { heights: zeros(heights.length), rest: ONE });
    const sums = open.get(vertex);
    const fromFirst = sums?.afterFirst.total();
    if (!sums || !fromFirst) continue;
    open.delete(vertex);
    total = ring.add(total, shifted(fromFirst, cochargeOfColumn(heights, vertices[0].vacancies, vacancies)));

    if (sums.afterLater.length === 0) continue;
    const columns = parents.map((parent) => subtract(heights, parent.heights));
    stepForEach(ring, vacancies, columns, sums.afterLater).forEach((sum, j) => {
      const rest = sum && shifted(sum, cochargeOfColumn(columns[j], parents[j].vacancies, vacancies));
      if (rest) offer(parents[j], { heights: columns[j], rest });
    });
  }
  return total;
}

const countIn = (graph: readonly Vertex[], ways: (m: number, p: number) => bigint): bigint =>
  sumOver(graph, new PackedRing(0, (m, p) => [ways(m, p)]))?.value ?? 0n;

const riggingsOfBlock = (m: number, p: number): bigint => binomial(m + p, m);

/** |C(λ, B)|; over all weights without λ. */
export const countConfigurations = (cartan: Cartan, L: Weight, lambda?: Weight): bigint =>
  countIn(kleberGraph(cartan, L, lambda), () => 1n);

/** |RC(λ, B)|; over all weights without λ. */
export const countRigged = (cartan: Cartan, L: Weight, lambda?: Weight): bigint =>
  countIn(kleberGraph(cartan, L, lambda), riggingsOfBlock);

export function M(cartan: Cartan, L: Weight, lambda: Weight): Polynomial {
  const graph = kleberGraph(cartan, L, lambda);
  const ring = new PackedRing(widthFor(countIn(graph, riggingsOfBlock)), (m, p) => qBinomial(m + p, m));
  return ring.unpack(sumOver(graph, ring));
}

/** The q-binomials [m + p over m] in one configuration's term of M, leaving out those equal to 1. */
export function termBinomials(configuration: RiggedConfiguration): { m: number; p: number }[] {
  const p = vacancies(configuration);
  return configuration.partitions.flatMap((partition, a) => {
    const blocks = new Map<number, { m: number; p: number }>();
    partition.forEach(({ length }, row) =>
      blocks.set(length, { m: (blocks.get(length)?.m ?? 0) + 1, p: p[a][row] }),
    );
    return [...blocks.values()].filter((block) => block.p > 0);
  });
}
