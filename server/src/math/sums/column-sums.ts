// The step of the fermionic formula from a column of heights d to the next, d′ ≤ d:
//
//     Σ over d′ of  rest(d′) · Π over a of [pₐ + dₐ − d′ₐ over pₐ].
//
// Each q-binomial sees one node only, so the sum is taken one node at a time.
import type { Roots, Weight } from '../cartan/cartan.js';
import type { Packed, PackedRing } from './packed.js';

/** The heights d′ of a next column, with the sum over all that can follow from there. */
export interface Continuation {
  readonly heights: Roots;
  readonly rest: Packed;
}

/** The step for one d, fed with continuations in dictionary order (either way round) and storing none. */
export class StreamedStep {
  private last?: Roots;
  /** `partial[a]` has the binomials of the nodes from index a on, and agrees with `last` before that. */
  private readonly partial: (Packed | undefined)[] = [];

  constructor(
    private readonly ring: PackedRing,
    private readonly p: Weight,
    private readonly d: Roots,
  ) {}

  add({ heights, rest }: Continuation): void {
    const { last } = this;
    if (last)
      this.close(
        last,
        last.findIndex((height, a) => height !== heights[a]),
      );
    this.last = heights;
    this.partial[heights.length] = rest;
  }

  total(): Packed | undefined {
    if (this.last) this.close(this.last, 0);
    return this.partial[0];
  }

  private close(last: Roots, downTo: number): void {
    const { ring, partial } = this;
    for (let a = last.length - 1; a >= downTo; a--) {
      partial[a] = ring.add(
        partial[a],
        ring.timesBlock(partial[a + 1] as Packed, this.d[a] - last[a], this.p[a]),
      );
      partial[a + 1] = undefined;
    }
  }
}

/** The distinct tails (dₐ, …, dₙ) of some columns. Tail t is `heights[t]` followed by the shorter tail `rests[t]`. */
interface Tails {
  readonly heights: number[];
  readonly rests: number[];
}

/** For each a the tails from a on, and for each column its number among the longest. */
function tailsOf(columns: readonly Roots[], rank: number): { tails: Tails[]; numbers: number[] } {
  const tails: Tails[] = [];
  const numbers = columns.map(() => 0);
  for (let a = rank - 1; a >= 0; a--) {
    const { heights, rests } = (tails[a] = { heights: [] as number[], rests: [] as number[] });
    const known: number[][] = [];
    columns.forEach((d, j) => {
      const byHeight = (known[numbers[j]] ??= []);
      if (byHeight[d[a]] === undefined) {
        byHeight[d[a]] = heights.push(d[a]) - 1;
        rests.push(numbers[j]);
      }
      numbers[j] = byHeight[d[a]];
    });
  }
  return { tails, numbers };
}

/** The step for many d at once. The continuations come in falling dictionary order. */
export function stepForEach(
  ring: PackedRing,
  p: Weight,
  columns: readonly Roots[],
  next: readonly Continuation[],
): (Packed | undefined)[] {
  const { tails, numbers } = tailsOf(columns, p.length);

  /** For each tail from a on, the sum over `next[from…to)`, which agree before a. */
  const sum = (a: number, from: number, to: number): (Packed | undefined)[] => {
    if (a === p.length) return [next[from].rest];
    const { heights, rests } = tails[a];
    const sums = new Array<Packed | undefined>(heights.length);
    for (let start = from, end = from; start < to; start = end) {
      const height = next[start].heights[a];
      while (end < to && next[end].heights[a] === height) end++;
      const inner = sum(a + 1, start, end);
      for (let t = 0; t < heights.length; t++) {
        const rest = heights[t] >= height && inner[rests[t]];
        if (rest) sums[t] = ring.add(sums[t], ring.timesBlock(rest, heights[t] - height, p[a]));
      }
    }
    return sums;
  };

  const sums = sum(0, 0, next.length);
  return numbers.map((t) => sums[t]);
}
