// Φ of Theorem 4.1 and its inverse.
import { interval } from '../backtrack.js';
import { rulesOf } from '../algebra.js';
import type { Column, Crystal, Letter, Product } from '../crystal/crystal.js';
import { type Tensor, withTableaux } from '../crystal/tensor.js';
import { type RiggedConfiguration, multiplicitiesOf, theta } from '../rigged/configuration.js';
import { type Selection, Workspace } from './workspace.js';

/** An element of RC(λ, B): a rigged configuration with the order of its tensor factors. */
export interface Rigged extends Product, RiggedConfiguration {}

export const rigged = (product: Product, partitions: Rigged['partitions']): Rigged => ({
  algebra: product.algebra,
  cartan: product.algebra.cartan,
  factors: product.factors,
  L: multiplicitiesOf(product),
  partitions,
});

export type Move =
  | { readonly map: 'emb' | 'embInv' }
  | { readonly map: 'tj' | 'tjInv'; readonly nodes: readonly number[]; readonly height: number }
  | { readonly map: 'delta' | 'deltaInv'; readonly selected: readonly Selection[]; readonly letter: Letter };

/** Told of each move just after it is made. `factor` counts from the left, from 0. */
export type Observer = (move: Move, factor: number, work: Workspace) => void;

type Report = ((move: Move) => void) | undefined;

/** The nodes at which tj adds a string, when `height` letters of a column of the crystal are left. */
export function tjNodes({ algebra: { rank: n }, generator }: Crystal, height: number): number[] {
  return height === n && generator[n - 1] < 0 ? [...interval(1, n - 2), n] : interval(1, height - 1);
}

/** Removes the leftmost factor: δ∘tj for each letter, inside emb for a spinor (δ_s, §4.5). */
export function removeFactor(work: Workspace, crystal: Crystal, report?: Report): Column {
  const word: Letter[] = [];
  embedded(work, crystal, report, () => {
    for (let height = crystal.height; height >= 1; height--) {
      if (height > 1) {
        const nodes = tjNodes(crystal, height);
        for (const a of nodes) work.addSingularBox(a);
        report?.({ map: 'tj', nodes, height });
      }
      const { selected, letter } = rulesOf(crystal.algebra).delta(work);
      word.push(letter);
      report?.({ map: 'delta', selected, letter });
    }
  });
  return word.reverse();
}

function addFactor(work: Workspace, crystal: Crystal, column: Column, report: Report): void {
  embedded(work, crystal, report, () => {
    for (let height = 1; height <= column.length; height++) {
      const letter = column[height - 1];
      const selected = rulesOf(crystal.algebra).deltaInv(work, letter);
      report?.({ map: 'deltaInv', selected, letter });
      if (height > 1) {
        const nodes = tjNodes(crystal, height);
        for (const a of nodes) work.removeSingularBox(a);
        report?.({ map: 'tjInv', nodes, height });
      }
    }
  });
}

function embedded(work: Workspace, crystal: Crystal, report: Report, moves: () => void): void {
  if (crystal.family !== 'spinor') return moves();
  work.scale(2);
  report?.({ map: 'emb' });
  moves();
  work.scale(0.5);
  report?.({ map: 'embInv' });
}

export function phi(x: Rigged, observer?: Observer): Tensor {
  const work = new Workspace(x);
  const tableaux = x.factors.map((crystal, j) =>
    removeFactor(work, crystal, observer && ((move) => observer(move, j, work))),
  );
  return withTableaux(x, tableaux);
}

export const emptyConfiguration = ({ algebra: { cartan } }: Product): RiggedConfiguration => ({
  cartan,
  L: [],
  partitions: interval(1, cartan.rank).map(() => []),
});

/** Φ⁻¹ of a highest weight element. */
export function phiInv(path: Tensor, observer?: Observer): Rigged {
  const work = new Workspace(emptyConfiguration(path));
  for (let j = path.factors.length - 1; j >= 0; j--) {
    addFactor(work, path.factors[j], path.tableaux[j], observer && ((move) => observer(move, j, work)));
  }
  return rigged(path, work.snapshot().partitions);
}

export const complement = (x: Rigged): Rigged => rigged(x, theta(x).partitions);

/** Φ̃ = Φ∘θ, the bijection that takes cocharge to energy. */
export const phiTilde = (x: Rigged): Tensor => phi(complement(x));

export const phiTildeInv = (path: Tensor): Rigged => complement(phiInv(path));
