/** A tensor product of crystals B^{r,s} of an algebra such as `'D4'`. */
export interface Crystal {
  readonly type: string;
  /** The pairs `[r, s]`, leftmost first. Only s = 1 is supported. */
  readonly factors: readonly (readonly [r: number, s: number])[];
}

export interface Element {
  readonly type: string;
  /** Leftmost first, each from top to bottom. `-3` is a barred 3, and a column of height n is a spinor. */
  readonly columns: readonly (readonly number[])[];
}

export interface RiggedConfiguration extends Crystal {
  /** The strings of the nodes 1 to n. In results they are sorted downwards. */
  readonly partitions: readonly (readonly (readonly [length: number, rigging: number])[])[];
}

/** The coefficients of Λ₁ to Λₙ. */
export type Weight = readonly number[];

/** The coefficients from q⁰ up; `[]` is zero. */
export type Polynomial = bigint[];

/** What every function throws for an argument that it cannot take. */
export class CrysError extends Error {
  override readonly name: string = 'CrysError';
  /** One of the diagnostic codes of the language, such as `'column-order'`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
