import { type Cartan, addRoot, zeros } from '../cartan/cartan.js';
import { type RiggedConfiguration, type RiggedString, vacancies } from '../rigged/configuration.js';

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
}

/**
 * A rigged configuration that Φ changes in place. No operation looks at more than the distinct lengths
 * of a partition, however many strings it has.
 */
export class Workspace {
  readonly cartan: Cartan;
  private L: number[];
  /** For each node, ascending by length. */
  private readonly blocks: Block[][];
  /** Riggings are stored doubled, so that emb only has to change this unit. */
  private unit = 2;

  constructor(rc: RiggedConfiguration) {
    this.cartan = rc.cartan;
    this.L = rc.L[0]?.weight.slice() ?? zeros(rc.cartan.rank);
    const p = vacancies(rc);
    this.blocks = rc.partitions.map((partition, index) => {
      const blocks: Block[] = [];
      for (let row = partition.length - 1; row >= 0; row--) {
        const { length, rigging } = partition[row];
        if (blocks.at(-1)?.length !== length) blocks.push({ length, vacancy: p[index][row], riggings: [] });
        blocks[blocks.length - 1].riggings.push(rigging * this.unit);
      }
      return blocks;
    });
  }

  snapshot(): RiggedConfiguration {
    const partitions = this.blocks.map((blocks) => {
      const strings: RiggedString[] = [];
      for (const { length, riggings } of blocks) {
        for (const rigging of riggings) strings.push({ length, rigging: rigging / this.unit });
      }
      return strings.reverse();
    });
    return { cartan: this.cartan, L: [{ width: 1, weight: this.L.slice() }], partitions };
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

  /** Adds or removes one box of each selected string and one factor B^{1,1}; the strings end up singular. */
  resize(selected: readonly Selection[], change: 1 | -1): void {
    this.L[0] += change;
    this.shiftVacancies(1, 1, change);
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

  /** Adds a singular string of length 1 and raises L by αₐ, which leaves every vacancy number as it is. */
  addSingularBox(a: number): void {
    const block = this.block(a, 1);
    block.riggings.push(block.vacancy * this.unit);
    addRoot(this.cartan, this.L, a, 1);
  }

  removeSingularBox(a: number): void {
    this.pop(a, 1);
    addRoot(this.cartan, this.L, a, -1);
  }

  /** emb_RC for the factor 2, and its inverse for ½. */
  scale(by: 2 | 0.5): void {
    // Rounding changes no value; it keeps the numbers in the engine's fast integer form.
    const scaled = (value: number): number => Math.round(value * by);
    this.unit = by === 2 ? 1 : 2;
    this.L = this.L.map(scaled);
    for (const blocks of this.blocks) {
      for (const block of blocks) {
        block.length = scaled(block.length);
        block.vacancy = scaled(block.vacancy);
      }
    }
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
      let vacancy = this.L[a - 1] - 2 * this.boxes(a, length);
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
