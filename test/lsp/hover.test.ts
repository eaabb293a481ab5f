import { expect, test } from 'vitest';
import { ownServer, sharedServer } from '../support/lsp.js';

const open = sharedServer();
const contents = async (file) => (await file.ask('textDocument/hover'))?.contents;
const hover = async (source) => (await contents(open(`type D4\n${source}`)))?.value;
const picture = (markdown) =>
  Buffer.from(/data:image\/svg\+xml;base64,([^)]+)\)/.exec(markdown)[1], 'base64').toString();
const words = (markdown) => markdown.replace(/!\[.*\)|[`\\]/g, '');

// prettier-ignore
test.each([
  ['[1, ‸-1]', ['Crystal: B(2,1)', 'Weight: 0', 'Energy: 1', 'ε₀ … ε₄: 1, 0, 0, 0, 0', 'φ₀ … φ₄: 1, 0, 0, 0, 0', 'Highest weight: yes', 'Classical component: B(0), as kn[]', 'Φ⁻¹: rc(B(2,1)) { (1:0) (1:0, 1:0) (1:0) (1:0) }']],
  ['‸spin[+ - + +]', ['Crystal: B(3,1)', 'Weight: Λ1 - Λ2 + Λ4 = ½(ε₁ - ε₂ + ε₃ + ε₄)', 'Highest weight: no']],
  ['let ‸x = rc(B(1,1)^3) { (1:1) () () () }', ['Weight: Λ1 + Λ2 = 2ε₁ + ε₂', 'Cocharge: 2', 'Φ: [2] ⊗ [1] ⊗ [1]']],
  ['[3] ‸⊗ [1, 2] ⊗ [1]^2', ['Local energy H₃: 1', 'R₃: [3] ⊗ [1, 2] ↦ [2, 3] ⊗ [1]', 'Crystal: B(1,1) ⊗ B(2,1) ⊗ B(1,1)^2']],
  ['let b = [2]\nweight(‸b)', ['Crystal element of type D4', 'Weight: -Λ1 + Λ2 = ε₂']],
  ['‸energy([1, -1])', ['energy(b)', 'In the paper: (5.1).', 'crys\n1\n']],
  ['‸Φ(1 +', ['phi(x), also Φ', 'Theorem 4.1']],
  ['B(‸2,1)', ['Elements: 29']],
  ['‸kn[1, 3]', ['Crystal: B(Λ2)', 'ε₁ … ε₄: 0, 1, 0, 0']],
  ['‸rcs(B(1,1)^2 ⊗ B(2,1)^3)', ['Items: 1,114', 'Shortened']],
  ['{f(1, ‸b) for b in B(1,1)}', ['In the first case: b = [1].']],
  ['‸M(B(1,1)^2 ⊗ B(2,1), Λ2)', ['q^4 + q^3 + 2q^2', '(2) (1, 1) (1) (1): q^2', '(1, 1) (1, 1) (1) (1): q^2 * qbinomial(3, 2)']],
  ['let ‸b = [1]^5000', ['Crystal: B(1,1)^5000', 'Shortened']],
])('%j', async (source, expected) => {
  const markdown = await hover(source);
  for (const part of expected) expect(words(markdown)).toContain(part);
  expect(markdown.length).toBeLessThan(100_000);
});

test.each(['// ‸[1]', '[‸7]', '[1]   ‸'])('there is none on %j', async (source) =>
  expect(await hover(source)).toBeUndefined(),
);

test('a barred letter is its digit under a drawn line', async () => {
  const svg = picture(await hover('‸[2, -3]'));
  expect([...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text)).toEqual(['2', '3']);
  expect(svg.match(/<path/g)).toHaveLength(1);
});

test('vacancy numbers stand left of the boxes and riggings right', async () => {
  const svg = picture(await hover('‸rc(B(1,1)^9) { (1:5) () () () }'));
  const x = (pattern) => Number(pattern.exec(svg)[1]);
  expect(x(/<text x="([\d.]+)"[^>]*>7</)).toBeLessThan(x(/<rect x="([\d.]+)"/));
  expect(x(/<text x="([\d.]+)"[^>]*>5</)).toBeGreaterThan(x(/<rect x="([\d.]+)"/));
});

test('the ink follows the theme, and without a theme the picture has its own paper', async () => {
  const client = await ownServer();
  const file = client.open('type D4\n‸[2]');
  expect(picture((await contents(file)).value)).toMatch(/color="#1b1b1b".*fill="#fffffc"/);
  await client.notify('crys/theme', { theme: 'dark' });
  expect(picture((await contents(file)).value)).toContain('color="#e8e8e8"');
});

test.each([
  ['plaintext', { capabilities: {} }],
  ['markdown', { clientInfo: { name: 'Neovim' } }],
  ['markdown', { settings: { hover: { pictures: false } } }],
])('a client without images gets %s: %j', async (kind, options) => {
  const found = await contents((await ownServer(options)).open('type D4\n‸[2, -3]'));
  expect(found).toEqual({ kind, value: expect.stringContaining('[2, -3]') });
  expect(found.value).not.toContain('data:');
});
