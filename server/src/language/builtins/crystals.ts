import type { Algebra } from '../../math/algebra.js';
import type { Crystal } from '../../math/crystal/crystal.js';
import { clipped } from '../notation.js';
import { Refusal } from '../problem.js';
import type { Expr } from '../syntax/tree.js';
import { type Value, crystalValue } from '../values.js';
import { builtin } from './builtin.js';
import { anInteger, mapOf, oneOf, within } from './parameters.js';

const alone = (crystal: Crystal): Value => crystalValue({ algebra: crystal.algebra, factors: [crystal] });

const node = (r: bigint, { rank, name }: Algebra): number =>
  within(r, 1, rank, 0, `The classical nodes of ${name}`);

export const CRYSTALS = [
  builtin({
    name: 'B',
    parameters: [anInteger('r'), anInteger('s')],
    help: 'The Kirillov–Reshetikhin crystal B^{r,s}, for s = 1. The spinor crystals are r = n − 1 and r = n.',
    paper: '§3.4',
    example: 'size(B(2,1)) == 29',
    run([r, s], context) {
      const algebra = context.algebra();
      const k = node(r, algebra);
      if (s === 1n) return alone(algebra.crystal(k, 1));
      if (s < 1n)
        throw new Refusal('wrong-arguments', 'The width s of B(r,s) is at least 1.', { argument: 1 });
      throw new Refusal(
        'unsupported',
        `B(${k},${clipped(String(s))}) is not supported; Crys knows the crystals B(r,1).`,
      );
    },
  }),
  builtin({
    name: 'Bhat',
    parameters: [anInteger('k')],
    help: 'The hatted crystal of columns of height k. It is new for k = n − 1 and k = n, and is B(k,1) below.',
    paper: '§3.4',
    example: 'hat[1, 2, 3] in Bhat(3)',
    run: ([k], context) =>
      alone(mapOf(context.algebra(), 'hatted', 'Bhat').crystal('hat', node(k, context.algebra()))),
  }),
  builtin({
    name: 'Bhatbar',
    parameters: [anInteger('n')],
    help: 'The barred hatted crystal of height n, whose top weight is 2Λₙ₋₁.',
    paper: '§3.4',
    example: 'hatbar[1, 2, 3, -4] in Bhatbar(4)',
    run([k], context) {
      const algebra = context.algebra();
      const [n, hatted] = [algebra.rank, mapOf(algebra, 'hatted', 'Bhatbar')];
      if (k === BigInt(n)) return alone(hatted.crystal('hatbar', n));
      throw new Refusal(
        'wrong-arguments',
        `The only barred hatted crystal of ${algebra.name} is Bhatbar(${n}).`,
        {
          argument: 0,
        },
      );
    },
  }),
  builtin({
    name: 'crystal',
    parameters: [oneOf('b', 'element', 'rc')],
    help: 'The tensor product that an element or a rigged configuration belongs to.',
    paper: '§3.5',
    example: 'crystal([3] ⊗ [1, 2]) == B(1,1) ⊗ B(2,1)',
    run: ([b]) => crystalValue(b.value),
  }),
];

/** Whether an expression is B(…), Bhat(…) or Bhatbar(…). */
export const isCrystalName = (expr: Expr): boolean =>
  expr.kind === 'call' && ['B', 'Bhat', 'Bhatbar'].includes(expr.callee.name);
