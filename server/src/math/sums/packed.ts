import { type Polynomial, pack, unpack } from './polynomial.js';

/** q^`shift` times a polynomial packed into one integer. `undefined` stands for zero. */
export interface Packed {
  readonly shift: number;
  readonly value: bigint;
}

export const ONE: Packed = { shift: 0, value: 1n };

export const shifted = ({ shift, value }: Packed, by: number): Packed => ({ shift: shift + by, value });

/** The arithmetic that a fermionic sum needs, at q = 2^`width`. At width 0, q is 1 and the sum is a count. */
export class PackedRing {
  private readonly blocks: bigint[][] = [];

  /** `weigh` gives the factor of m strings of one length with vacancy number p, both positive. */
  constructor(
    private readonly width: number,
    private readonly weigh: (m: number, p: number) => Polynomial,
  ) {}

  add(x: Packed | undefined, y: Packed): Packed {
    if (!x) return y;
    if (y.shift < x.shift) return this.add(y, x);
    const bits = this.width * (y.shift - x.shift);
    return { shift: x.shift, value: x.value + (bits === 0 ? y.value : y.value << BigInt(bits)) };
  }

  timesBlock(x: Packed, m: number, p: number): Packed {
    if (m === 0 || p === 0) return x;
    const block = ((this.blocks[m] ??= [])[p] ??= pack(this.weigh(m, p), this.width));
    return { shift: x.shift, value: x.value * block };
  }

  unpack(x: Packed | undefined): Polynomial {
    return x ? unpack(x.value, this.width, x.shift) : [];
  }
}
