import { complement, phi, phiInv, phiTilde, phiTildeInv } from '../../math/bijection/phi.js';
import { raisingNode } from '../../math/crystal/highest.js';
import { type Tensor, epsilon } from '../../math/crystal/tensor.js';
import { cocharge, vacancy } from '../../math/rigged/configuration.js';
import { subscript } from '../notation.js';
import { Refusal } from '../problem.js';
import { element, integer, rcValue } from '../values.js';
import { builtin } from './builtin.js';
import { aRigged, anElement, anInteger, within } from './parameters.js';

export function asPath(map: string, b: Tensor): Tensor {
  const i = raisingNode(b);
  if (i === undefined) return b;
  const message = `${map} needs a highest weight element, and this one has ε${subscript(i)} = ${epsilon(i, b)}.`;
  const mend = { title: 'Raise to highest weight', call: 'highest' };
  throw new Refusal('not-highest-weight', message, { argument: 0, mend });
}

/** The rigged configuration of the examples. */
const X = 'rc(B(1,1)^3) { (1:0) () () () }';

export const BIJECTION = [
  builtin({
    name: 'phi',
    aliases: ['Φ'],
    parameters: [aRigged],
    help: 'The bijection Φ from rigged configurations to paths. It takes off the leftmost factor, letter by letter, with tj and δ.',
    paper: 'Theorem 4.1',
    example: `phi(${X}) == [1] ⊗ [2] ⊗ [1]`,
    action: { title: 'Φ (phi)' },
    run: ([x]) => element(phi(x)),
  }),
  builtin({
    name: 'phiInv',
    parameters: [anElement],
    help: 'Φ⁻¹: the rigged configuration of a highest weight element.',
    paper: 'Theorem 4.1',
    example: `phiInv([1] ⊗ [2] ⊗ [1]) == ${X}`,
    action: { title: 'Φ⁻¹ (phiInv)' },
    run: ([b]) => rcValue(phiInv(asPath('Φ⁻¹', b))),
  }),
  builtin({
    name: 'phiTilde',
    aliases: ['Φ̃'],
    parameters: [aRigged],
    help: 'Φ̃ = Φ∘θ, the bijection that turns cocharge into energy.',
    paper: 'Theorem 5.1',
    example: `phiTilde(${X}) == [2] ⊗ [1] ⊗ [1]`,
    action: { title: 'Φ̃ (phiTilde)' },
    run: ([x]) => element(phiTilde(x)),
  }),
  builtin({
    name: 'phiTildeInv',
    parameters: [anElement],
    help: 'Φ̃⁻¹ = θ∘Φ⁻¹, on a highest weight element.',
    paper: 'Theorem 5.1',
    example: `phiTildeInv([2] ⊗ [1] ⊗ [1]) == ${X}`,
    action: { title: 'Φ̃⁻¹ (phiTildeInv)' },
    run: ([b]) => rcValue(phiTildeInv(asPath('Φ̃⁻¹', b))),
  }),
  builtin({
    name: 'theta',
    aliases: ['θ'],
    parameters: [aRigged],
    help: 'θ replaces each rigging J by p − J, where p is its vacancy number. The order of the factors stays.',
    paper: '§5',
    example: `theta(${X}) == rc(B(1,1)^3) { (1:1) () () () }`,
    action: { title: 'θ (theta)' },
    run: ([x]) => rcValue(complement(x)),
  }),
  builtin({
    name: 'cocharge',
    aliases: ['cc'],
    parameters: [aRigged],
    help: 'The cocharge: the quadratic form cc(ν) of the configuration plus the sum of all riggings.',
    paper: '(5.2)',
    example: `cocharge(${X}) == 1`,
    run: ([x]) => integer(cocharge(x)),
  }),
  builtin({
    name: 'vacancy',
    parameters: [aRigged, anInteger('a'), anInteger('i')],
    help: 'The vacancy number pᵢ⁽ᵃ⁾ at node a for any length i ≥ 1.',
    paper: '(4.3)',
    example: `vacancy(${X}, 1, 1) == 1`,
    run([x, a, i]) {
      const node = within(a, 1, x.algebra.rank, 1, `The classical nodes of ${x.algebra.name}`);
      if (i < 1n)
        throw new Refusal('wrong-arguments', 'The length i of a vacancy number is at least 1.', {
          argument: 2,
        });
      return integer(vacancy(x, node, Number(i)));
    },
  }),
];
