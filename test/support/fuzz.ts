// Seeded programs for the fuzz tests: well-formed expressions, and examples broken as typing breaks them.
import { readFileSync } from 'node:fs';
import { BUILTINS } from '../../server/src/language/builtins/index.js';

const ATOMS = [
  ...'0 1 2 3 4 -1 5 q Λ1 Λ2 Λ4 none true [1] [2] [-1] [1,-1] [2,3] [-4,4] [1..4] [1..3,-4] kn[] kn[1,3] kn[1..4]'.split(
    ' ',
  ),
  ...'hat[1..3] hat[1..4] hatbar[1,2,-2,-1] B(1,1) B(2,1) B(4,1) Bhat(3) {} [1]^0 B(1,1)^0 ([2]⊗[1]) ([3]⊗[1,2]) x b old'.split(
    ' ',
  ),
  ...'[[1,2]] [[1,1],[2,-1]] kn[[1,1],[2]] boxes[2,1] [0] [1,∅] B(1,2) (1/2) (q^-1) (Λ1-Λ0) {1,2} {{1,0}} urc(B(1,1)){(1:-1)()()()}'.split(
    ' ',
  ),
];
const OPERATORS = '+ - * / div mod ⊗ ⊗ == != < in and or'.split(' ');
const SCRAPS = [
  ...'()[]{},:|⊗@^-−=#\n\r\\"<&`*_1q\u0304\uD83D',
  '..',
  '/*',
  '*/',
  '//',
  ' for ',
  ' if ',
  'let ',
  'type ',
  'rc(',
  'spin[',
  ...'[[ ]] ∅ † / urc( boxes[ .f(1) 0110'.split(' '),
  ...['then', 'else', 'with', 'mod', 'empty'].map((word) => ` ${word} `),
  '😀',
  ...'; – ² $ \\otimes \\bar{ ^{ \uDCE9'.split(' '),
];

export const PRELUDE =
  'type D5\nlet old = [1] ⊗ [1]\ntype D4\nlet b = [-1] ⊗ [1..4] ⊗ [1]\nlet x = phiInv(highest(b))\nlet g(x) = x\nlet h({u, v}) = v\n';

const pick = (below, items) => items[below(items.length)];

export function randomExpression(below, depth = 3) {
  const inner = () => randomExpression(below, depth - 1 - below(2));
  const choice = depth <= 0 ? 0 : below(12);
  if (choice === 0) return pick(below, ATOMS);
  if (choice === 1) return `(${inner()} ${pick(below, OPERATORS)} ${inner()})`;
  if (choice === 2)
    return `{${inner()} for b in ${pick(below, ['B(1,1)', 'rcs(B(2,1))', `{${inner()}, ${inner()}}`])}}`;
  if (choice === 3) return `(if ${pick(below, ['true', 'false', inner()])} then ${inner()} else ${inner()})`;
  if (choice === 4) return pick(below, [`g(${inner()})`, `h(${inner()})`, `(${inner()})[${inner()}]`]);
  const row = pick(below, BUILTINS);
  return `${row.name}(${row.parameters.map(inner).join(', ')})`;
}

const SAMPLES = [
  'test/fixtures/contract/bijection.crys',
  'examples/01-columns.crys',
  'examples/02-operators.crys',
  'examples/04-r-matrix.crys',
  'test/fixtures/notation.crys',
].map((path) =>
  // The whole-crystal claims are left out: a slip in one of their numbers could make it run for hours.
  readFileSync(path, 'utf8').replace(/ in (elements|paths)\(.*?1\)\)/g, ' in {[1] ⊗ [2] ⊗ [1]}'),
);

export function halfTyped(below) {
  let text = pick(below, SAMPLES);
  for (let edits = 1 + below(6); edits > 0; edits--) {
    const at = below(text.length);
    const restOfLine = text.slice(at).search(/\n|$/);
    const [removed, added] = pick(below, [
      [below(4), ''],
      [restOfLine, ''],
      [0, pick(below, SCRAPS)],
      [1, pick(below, SCRAPS)],
    ]);
    text = text.slice(0, at) + added + text.slice(at + removed);
  }
  return text;
}
