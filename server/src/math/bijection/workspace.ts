import type { Cartan } from '../cartan/cartan.js';
import {
  type RiggedConfiguration,
  type RiggedPartition,
  type RiggedString,
  vacancy,
} from '../rigged/configuration.js';
import { copiesOf, fold, foldStrings, unfold } from '../rigged/virtual.js';
import { Widths } from './widths.js';

/** The strings of one length in one partition. */
interface Block {
  length: number;
  vacancy: number;
  /** Ascending, so the singular ones are on top. In the workspace's units. */
  readonly riggings: number[];
}

/** A string that δ or its inverse chose. `barred` marks the way back down the diagram, the paper's ℓ̄. */
export interface Selection {
  readonly a: number;
  /** Before the step; 0 when the inverse starts a new string. */
  readonly length: number;
  readonly barred: boolean;
  /** Present when the string loses or gains two boxes, as it may in a folded type. */
  readonly boxes?: number;
}

/**
 * A rigged configuration that Φ changes in place. No operation looks at more than the distinct lengths
 * of a partition, however many strings it has. That of a folded type is held unfolded: δ works on the nodes
 * of the simply laced diagram, and the other steps take the type's own.
 */
export class Workspace {
  /** The simply laced diagram. */
  readonly cartan: Cartan;
  private readonly own: Cartan;
  private readonly L: Widths;
  /** For each node, ascending by length. */
  private readonly blocks: Block[][] = [];
  /** Riggings are stored doubled, so that emb only has to change this unit. */
  private unit = 2;

  constructor(folded: RiggedConfiguration) {
    const rc = unfold(folded);
    this.own = folded.cartan;
    this.cartan = rc.cartan;
    this.L = new Widths(rc.cartan.rank, rc.L);
    for (let a = 1; a <= rc.cartan.rank; a++) {
      const partition = rc.partitions[a - 1];
      const blocks: Block[] = [];
      for (let row = partition.length - 1; row >= 0; row--) {
        const { length, rigging } = partition[row];
        if (blocks.at(-1)?.length !== length)
          blocks.push({ length, vacancy: vacancy(rc, a, length), riggings: [] });
        blocks[blocks.length - 1].riggings.push(rigging * this.unit);
      }
      this.blocks.push(blocks);
    }
  }

  snapshot(): RiggedConfiguration {
    return fold(this.own, { cartan: this.cartan, L: this.L.snapshot(), partitions: this.unfoldedStrings() });
  }

  strings(): readonly RiggedPartition[] {
    return foldStrings(this.own, this.unfoldedStrings());
  }

  /** The least length ≥ `least` with a singular string, not counting one already `taken` at that length. */
  shortestSingular(a: number, least: number, taken = 0): number | undefined {
    for (const block of this.blocks[a - 1]) {
      if (block.length >= least && this.hasSingular(block, taken)) return block.length;
    }
    return undefined;
  }

  /** The greatest length ≤ `most` with a singular string. The empty string always counts as one. */
  longestSingular(a: number, most: number, taken = 0): number {
    const blocks = this.blocks[a - 1];
    for (let j = blocks.length - 1; j >= 0; j--) {
      if (blocks[j].length <= most && this.hasSingular(blocks[j], taken)) return blocks[j].length;
    }
    return 0;
  }

  /** Adds or removes one box of each selected string and one factor B^{node,1}; the strings end up singular. */
  resize(selected: readonly Selection[], change: 1 | -1, node = 1): void {
    this.L.add(node, 1, change);
    this.shiftVacancies(node, 1, change);
    const moved: Block[] = [];
    const rows: number[] = [];
    for (const { a, length } of selected) {
      if (length + change > 0) {
        const target = this.block(a, length + change);
        moved.push(target);
        rows.push(target.riggings.push(0) - 1);
      }
      if (length > 0) this.pop(a, length);
      const column = Math.max(length, length + change);
      this.shiftVacancies(a, column, -2 * change);
      for (const b of this.cartan.neighbours(a)) this.shiftVacancies(b, column, change);
    }
    moved.forEach((block, j) => (block.riggings[rows[j]] = block.vacancy * this.unit));
  }

  /** Splits `columns` columns off `count` factors B^{k,width}, or joins them again if `count` is negative. */
  splitColumns(k: number, width: number, columns: number, count: number): void {
    this.L.add(k, width, -count);
    this.L.add(k, width - columns, count);
    this.L.add(k, columns, count);
    for (const block of this.blocks[k - 1]) {
      if (block.length >= width) break;
      block.vacancy +=
        count * (Math.min(block.length, columns) + Math.min(0, width - columns - block.length));
    }
  }

  /** ls on a factor B^{r,width} of the type itself, whose columns each add `count` to L; or its inverse. */
  splitColumn(r: number, width: number, count: number): void {
    const node = this.own.folding.nodes[r];
    for (const k of node.orbit)
      this.splitColumns(k, width * node.lengths, node.lengths, count * copiesOf(node));
  }

  /** Adds a singular string of length 1 and raises L by αₐ, which leaves every vacancy number as it is. */
  addSingularBox(a: number): void {
    const { orbit, lengths } = this.own.folding.nodes[a];
    for (const k of orbit) {
      const block = this.block(k, lengths);
      block.riggings.push(block.vacancy * this.unit);
      this.addRoot(k, lengths, 1);
    }
  }

  removeSingularBox(a: number): void {
    const { orbit, lengths } = this.own.folding.nodes[a];
    for (const k of orbit) {
      this.pop(k, lengths);
      this.addRoot(k, lengths, -1);
    }
  }

  /** emb_RC for the factor 2, and its inverse for ½. */
  scale(by: 2 | 0.5): void {
    this.unit = by === 2 ? 1 : 2;
    if (by === 2) this.L.double(this.own.folding.nodes[1].lengths === 1);
    else this.L.halve();
    for (const blocks of this.blocks) {
      for (const block of blocks) {
        // Rounding changes no value; it keeps the numbers in the engine's fast integer form.
        block.length = Math.round(block.length * by);
        block.vacancy = Math.round(block.vacancy * by);
      }
    }
  }

  private unfoldedStrings(): RiggedPartition[] {
    return this.blocks.map((blocks) => {
      const strings: RiggedString[] = [];
      for (const { length, riggings } of blocks) {
        for (const rigging of riggings) strings.push({ length, rigging: rigging / this.unit });
      }
      return strings.reverse();
    });
  }

  private addRoot(k: number, width: number, times: number): void {
    this.L.add(k, width, 2 * times);
    for (const b of this.cartan.neighbours(k)) this.L.add(b, width, -times);
  }

  private hasSingular({ length, vacancy, riggings }: Block, taken: number): boolean {
    const row = riggings.length - (length === taken ? 2 : 1);
    return row >= 0 && riggings[row] === vacancy * this.unit;
  }

  private shiftVacancies(a: number, fromLength: number, change: number): void {
    const blocks = this.blocks[a - 1];
    for (let j = blocks.length - 1; j >= 0 && blocks[j].length >= fromLength; j--)
      blocks[j].vacancy += change;
  }

  private position(a: number, length: number): number {
    const blocks = this.blocks[a - 1];
    let j = 0;
    while (j < blocks.length && blocks[j].length < length) j++;
    return j;
  }

  /** The block of a length, made if there is none. */
  private block(a: number, length: number): Block {
    const blocks = this.blocks[a - 1];
    const j = this.position(a, length);
    if (j === blocks.length || blocks[j].length !== length) {
      let vacancy = this.L.capacity(a, length) - 2 * this.boxes(a, length);
      for (const b of this.cartan.neighbours(a)) vacancy += this.boxes(b, length);
      blocks.splice(j, 0, { length, vacancy, riggings: [] });
    }
    return blocks[j];
  }

  private pop(a: number, length: number): void {
    const blocks = this.blocks[a - 1];
    const j = this.position(a, length);
    blocks[j].riggings.pop();
    if (blocks[j].riggings.length === 0) blocks.splice(j, 1);
  }

  private boxes(a: number, columns: number): number {
    let total = 0;
    for (const { length, riggings } of this.blocks[a - 1])
      total += Math.min(length, columns) * riggings.length;
    return total;
  }
}
