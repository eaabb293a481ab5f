// Exports in the programs that they are for. The pages are left as pictures in test-results/, to be looked at.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { requireProgram } from '../../scripts/lib/programs.mjs';
import { COMMAND, folderWith } from '../support/command.js';
import { randomColumn, randomSource } from '../support/random.js';
import { succeed } from './programs.js';

const pdflatex = requireProgram('pdflatex', 'texlive-latex-base texlive-pictures');
const [pdftotext, pdftoppm] = ['pdftotext', 'pdftoppm'].map((name) => requireProgram(name, 'poppler-utils'));
const dot = requireProgram('dot', 'graphviz');
const rsvg = requireProgram('rsvg-convert', 'librsvg2-bin');

const PICTURES = resolve('test-results/exports');
mkdirSync(PICTURES, { recursive: true });

const EXAMPLE_4_5 = 'type D5\nrc(B(5,1) ⊗ B(2,1) ⊗ B(1,1)^3) { (2:1) (2:0, 1:0) (2:0, 1:0) (1:0) (2:0) }';

const EVERY_KIND = `type D4
let B = B(1,1)^2 ⊗ B(2,1)^3
let x = rc(B) { (2:0, 1:0, 1:0) (2:0, 2:0, 1:1, 1:1) (2:0, 1:0) (3:0) }
x
phi(x)
B ⊗ Bhat(3) ⊗ Bhatbar(4)
2Λ1 - Λ4
M(B(1,1)^12, 0)
hat[1..4] ⊗ [1..4] ⊗ hatbar[1..3, -4]
{kn[], kn[1, -3], none, true, -7, {}, [1]^0, {x}}
paths(B(1,1)^4, 0)
rcs(B(1,1)^3, Λ1)
([1, -1] ⊗ [3])^12
rc(B(1,1)^130) { (30:2, 26:0, 3:1, 3:0) (1:0) () () }
3^400`;

const LARGE = `type D4
qbinomial(80, 40)
([2] ⊗ [1])^2000
phiInv(([2] ⊗ [1])^80)
type D70
[1..68]
phiInv([-1] ⊗ [1])`;

function randomRigged(count) {
  const below = randomSource(6);
  return Array.from({ length: count }, (_, round) => {
    const n = 4 + below(9);
    const columns = Array.from({ length: 1 + below(6) }, (_, j) => {
      const k = 1 + below(n);
      return randomColumn(
        { algebra: { rank: n }, family: k < n - 1 ? 'column' : 'spinor', r: k },
        10 * round + j,
      );
    });
    return `type D${n}\nphiInv(highest(${columns.map((column) => `[${column}]`).join(' ⊗ ')}))`;
  }).join('\n');
}

const exported = (input, ...args) =>
  succeed(process.execPath, [COMMAND, 'export', '-', '--format', ...args], { input });

/** Gives the text of the PDF. Nothing may stick out of a page. */
function compiled(name, document) {
  const cwd = folderWith({ 'a.tex': document });
  succeed(pdflatex, ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'a.tex'], { cwd });
  expect(readFileSync(join(cwd, 'a.log'), 'latin1').match(/^(Overfull|Missing character).*/gm)).toBe(null);
  succeed(pdftoppm, ['-png', '-r', '100', '-l', '3', 'a.pdf', join(PICTURES, name)], { cwd });
  return succeed(pdftotext, ['-layout', 'a.pdf', '-'], { cwd });
}

test('every kind of value compiles with amsmath alone', () => {
  const document = exported(EVERY_KIND, 'latex', '--standalone');
  expect(document.match(/\\usepackage.*/g)).toEqual(['\\usepackage{amsmath}']);
  const text = compiled('values', document).replace(/\s/g, '');
  for (const shown of ['2Λ1−Λ4', 'q72+q70+q69+4q68', '30boxes', String(3n ** 400n).slice(0, 40)])
    expect(text).toContain(shown);
});

test.each(['article', 'amsart'])('parts go into the running text of an %s', (kind) => {
  const parts = [exported(EVERY_KIND, 'latex'), exported(EXAMPLE_4_5, 'latex', '--steps')].join('Between.\n');
  const document = `\\documentclass{${kind}}\\usepackage{amsmath}\\begin{document}Before.\n${parts}After \\the\\arraycolsep, \\arraystretch.\\end{document}`;
  expect(compiled(kind, document)).toContain('After 5.0pt, 1.');
});

test('large values stay on their pages', () => {
  expect(compiled('large', exported(LARGE, 'latex', '--standalone')).match(/⊗/g)).toHaveLength(3999);
});

test('random rigged configurations and their steps stay on their pages', () => {
  expect(compiled('random', exported(randomRigged(60), 'latex', '--standalone')).trim()).not.toBe('');
  expect(
    compiled('steps', exported(`${EXAMPLE_4_5}\n${randomRigged(25)}`, 'latex', '--standalone', '--steps')),
  ).toMatch(/δ ◦ tj/);
});

test('each TikZ graph compiles onto a page of its own', () => {
  const graphs = 'type D4\nB(4,1)\nB(2,1)\n[2] ⊗ [1]\nBhat(3)\n[1, -1]\ntype D11\nB(1,1)';
  expect(compiled('graphs', exported(graphs, 'tikz', '--standalone')).match(/\f/g)).toHaveLength(6);
});

test('Graphviz reads the 29 elements of B(2,1)', () => {
  const input = exported('type D4\nB(2,1)', 'dot');
  expect(JSON.parse(succeed(dot, ['-Tjson0'], { input })).objects).toHaveLength(29);
  succeed(dot, ['-Tpng', '-o', join(PICTURES, 'dot.png')], { input });
});

test.each([
  ['values', EVERY_KIND, []],
  ['steps', EXAMPLE_4_5, ['--steps']],
  ['graph', 'type D4\nB(2,1)', ['--graph']],
])('the SVG of %s is drawn without a browser', (name, source, flags) => {
  const svg = exported(source, 'svg', ...flags);
  const png = succeed(rsvg, [], { input: Buffer.from(svg), encoding: 'buffer' });
  writeFileSync(join(PICTURES, `svg-${name}.png`), png);
  expect(`width="${png.readUInt32BE(16)}" height="${png.readUInt32BE(20)}"`).toBe(
    /width="\d+" height="\d+"/.exec(svg)[0],
  );
});
