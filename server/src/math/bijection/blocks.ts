// One partition as Φ holds it: a chain of blocks, ascending by length. Sweeps run Φ millions of times on small
// configurations, where linked cells are several times cheaper than arrays.
import type { RiggedString } from '../rigged/configuration.js';

interface Riggings {
  readonly rigging: number;
  readonly below: Riggings | undefined;
}

/** The strings of one length. The first block of a chain has length 1, and it alone may be empty. */
export class Block {
  count = 0;
  /** Falling, so the singular ones are on top. */
  top: Riggings | undefined = undefined;

  constructor(
    public length: number,
    public vacancy: number,
    public longer: Block | undefined,
  ) {}

  /** Gives a string that is counted already its rigging, which must be the largest. */
  rig(rigging: number): void {
    this.top = { rigging, below: this.top };
  }

  /** Whether the first string has this rigging, or with `spareOne` the second. */
  has(rigging: number, spareOne: boolean): boolean {
    const cell = spareOne ? this.top?.below : this.top;
    return cell !== undefined && cell.rigging === rigging;
  }
}

/** The last block of the chain that is no longer than `length`, which is at least 1. */
export function lastUpTo(first: Block, length: number): Block {
  let block = first;
  while (block.longer !== undefined && block.longer.length <= length) block = block.longer;
  return block;
}

/** Takes the top string of a length away. */
export function pop(first: Block, length: number): void {
  const before = length === 1 ? undefined : lastUpTo(first, length - 1);
  const block = before === undefined ? first : (before.longer as Block);
  block.top = block.top?.below;
  if (--block.count === 0 && before !== undefined) before.longer = block.longer;
}

export function shiftVacancies(first: Block, fromLength: number, change: number): void {
  for (let block: Block | undefined = first; block !== undefined; block = block.longer)
    if (block.length >= fromLength) block.vacancy += change;
}

/** The boxes in the first columns. */
export function boxes(first: Block, columns: number): number {
  let total = 0;
  for (let block: Block | undefined = first; block !== undefined; block = block.longer)
    total += Math.min(block.length, columns) * block.count;
  return total;
}

/** Sorted downwards, with the riggings divided by `unit`. */
export function stringsOf(first: Block, unit: number): RiggedString[] {
  let end = 0;
  for (let block: Block | undefined = first; block !== undefined; block = block.longer) end += block.count;
  const strings = new Array<RiggedString>(end);
  for (let block: Block | undefined = first; block !== undefined; block = block.longer) {
    end -= block.count;
    for (let cell = block.top, row = end; cell !== undefined; cell = cell.below)
      strings[row++] = { length: block.length, rigging: cell.rigging / unit };
  }
  return strings;
}
