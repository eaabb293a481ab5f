import type { Crystal } from '../../math/crystal/crystal.js';
import { hatOrColumn, kirillovReshetikhin } from '../../math/types/d/families.js';
import { hatbarCrystal } from '../../math/types/d/hatted-crystal.js';
import { clipped } from '../notation.js';
import { Refusal } from '../problem.js';
import type { Expr } from '../syntax/tree.js';
import { type Value, crystalValue } from '../values.js';
import { builtin } from './builtin.js';
import { anInteger, oneOf, within } from './parameters.js';

const alone = (crystal: Crystal): Value => crystalValue({ cartan: crystal.cartan, factors: [crystal] });

const node = (r: bigint, n: number): number => within(r, 1, n, 0, `The classical nodes of D${n}`);

export const CRYSTALS = [
  builtin({
    name: 'B',
    parameters: [anInteger('r'), anInteger('s')],
    help: 'The Kirillov–Reshetikhin crystal B^{r,s}, for s = 1. The spinor crystals are r = n − 1 and r = n.',
    paper: '§3.4',
    example: 'size(B(2,1)) == 29',
    run([r, s], context) {
      const n = context.rank();
      const k = node(r, n);
      if (s === 1n) return alone(kirillovReshetikhin(n, k));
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
    run: ([k], context) => alone(hatOrColumn(context.rank(), node(k, context.rank()))),
  }),
  builtin({
    name: 'Bhatbar',
    parameters: [anInteger('n')],
    help: 'The barred hatted crystal of height n, whose top weight is 2Λₙ₋₁.',
    paper: '§3.4',
    example: 'hatbar[1, 2, 3, -4] in Bhatbar(4)',
    run([k], context) {
      const n = context.rank();
      if (k === BigInt(n)) return alone(hatbarCrystal(n));
      throw new Refusal('wrong-arguments', `The only barred hatted crystal of D${n} is Bhatbar(${n}).`, {
        argument: 0,
      });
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
