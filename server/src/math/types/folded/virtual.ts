// The image of a value of a folded type in the simply laced type. An element gets there through its
// rigged configuration.
import type { Algebra, Virtual } from '../../algebra.js';
import { interval } from '../../backtrack.js';
import { phi, phiInv, rigged } from '../../bijection/phi.js';
import type { Crystal, Product, Tableau } from '../../crystal/crystal.js';
import { type Tensor, concat, single } from '../../crystal/tensor.js';
import { copiesOf, foldStrings, unfold } from '../../rigged/virtual.js';

export function virtualIn(ambient: Algebra): Virtual {
  const factorsOf = ({ algebra, r, s, columnWeight }: Crystal): Crystal[] => {
    const node = algebra.cartan.folding.nodes[r];
    const copies = interval(1, columnWeight[r - 1] * copiesOf(node));
    return node.orbit.flatMap((k) => copies.map(() => ambient.crystal(k, s * node.lengths)));
  };
  const product = ({ factors }: Product): Product => ({
    algebra: ambient,
    factors: factors.flatMap(factorsOf),
  });
  const ofRigged: Virtual['rigged'] = (x) => rigged(product(x), unfold(x).partitions);
  return {
    product,
    rigged: ofRigged,
    element: ({ factors, tableaux }) =>
      concat(
        ambient,
        factors.map((crystal, j) => phi(ofRigged(phiInv(single(crystal, tableaux[j]))))),
      ),
  };
}

/** The element of one factor with a given image, whose own factors may stand in any order. */
export function preimage(crystal: Crystal, image: Tensor): Tableau {
  const strings = foldStrings(crystal.algebra.cartan, phiInv(image).partitions);
  return phi(rigged(single(crystal, crystal.generator), strings)).tableaux[0];
}
