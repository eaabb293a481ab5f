// An affine type as one value. Everything above math/ learns what a type has from here, never from its name.
import type { Rigged } from './bijection/phi.js';
import type { Workspace } from './bijection/workspace.js';
import type { Cartan } from './cartan/cartan.js';
import type { ColumnForm, ColumnViolation } from './crystal/admissibility.js';
import type { Alphabet } from './crystal/alphabet.js';
import type { Column, Crystal, Family, Letter, Product } from './crystal/crystal.js';
import type { Tensor } from './crystal/tensor.js';

/** There is one object for each algebra, so `===` compares them. */
export interface Algebra {
  /** As in a `type` line: D4, A4^(2)†. */
  readonly name: string;
  readonly rank: number;
  readonly cartan: Cartan;
  /** B^{r,s}, for 1 ≤ r ≤ n and s ≥ 1. */
  crystal(r: number, s: number): Crystal;
  /** Absent in the exceptional types, and so are the rules. */
  readonly alphabet?: Alphabet;
  readonly rules?: TableauRules;
  readonly maps: Maps;
}

/** What a type adds to the rules that all tableaux share. */
export interface TableauRules {
  /** Plain columns have the heights from 1 to this. */
  readonly tallest: number;
  /** Whether a column of height n is a spinor. */
  readonly spinors: boolean;
  /** The first rule that a column breaks, if any. */
  checkColumn(form: ColumnForm, column: Column): ColumnViolation | undefined;
  /** The crystal of the rectangles of width s that have this valid column. */
  crystalOf(family: Family, column: Column, s: number): Crystal;
  /** The crystal of the filled columns of a height, if there is one; of two, the one that holds `column`. */
  filledColumns(height: number, column?: Column): Crystal | undefined;
  /** δ: takes a box off the configuration, and gives its letter. */
  delta(work: Workspace): Letter;
  deltaInv(work: Workspace, letter: Letter): void;
}

/** The crystals of §3.4 that stand for two spinors, and the maps that need them. */
export interface Hatted {
  /** B̂^{k,1} for 1 ≤ k ≤ n, or the barred B̂^{n,1}. */
  crystal(family: 'hat' | 'hatbar', k: number): Crystal;
  split(b: Tensor): Tensor;
  merge(b: Tensor): Tensor;
  embFactors(crystal: Crystal): Crystal[];
  embInvFactors(product: Product): Crystal[] | undefined;
  emb(b: Tensor): Tensor;
  embInv(b: Tensor): Tensor | undefined;
}

/** The images in the simply laced type that this one is folded from. */
export interface Virtual {
  product(B: Product): Product;
  rigged(x: Rigged): Rigged;
  element(b: Tensor): Tensor;
}

/** The maps that only some types have. */
export interface Maps {
  readonly sigma?: (b: Tensor) => Tensor;
  readonly promotion?: (b: Tensor) => Tensor;
  readonly hatted?: Hatted;
  readonly virtual?: Virtual;
}

/** Thrown by anything that needs a tableau of a type that has none. */
export class NoTableaux extends Error {
  constructor(readonly algebra: Algebra) {
    super(algebra.name);
  }
}

export function alphabetOf(algebra: Algebra): Alphabet {
  if (algebra.alphabet) return algebra.alphabet;
  throw new NoTableaux(algebra);
}

export function rulesOf(algebra: Algebra): TableauRules {
  if (algebra.rules) return algebra.rules;
  throw new NoTableaux(algebra);
}
