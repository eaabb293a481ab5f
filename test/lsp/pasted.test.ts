// What people copy from articles: it means the obvious thing, or a quick fix makes it so.
import { expect, test } from 'vitest';
import { run } from '../support/language.js';
import { sharedServer } from '../support/lsp.js';

const open = sharedServer();
const raw = String.raw;

const meaning = (text) => {
  const { problems, printed } = run(text);
  return { problems, printed };
};

async function fixesOf(file) {
  const [{ range }] = await file.diagnostics();
  const actions = await file.ask('textDocument/codeAction', {
    range,
    context: { diagnostics: [], only: ['quickfix'] },
  });
  return Object.fromEntries(
    actions.map(({ title, edit }) => [title, file.after(edit.changes[file.textDocument.uri])]),
  );
}

// prettier-ignore
test.each([
  ['Λ₂ + 2Λ_1', '2Λ1 + Λ2'],
  ['2q² – q¹⁰', '-q^10 + 2q^2'],
  ['–q² + 2³', '-q^2 + 8'],
  ['(1 + q)² –\n1', 'q^2 + 2q'],
  ['B(1,1)² ⊗ B(2,1)', 'B(1,1)^2 ⊗ B(2,1)'],
  ['[–3] ⊗ [1, –1] ⊗ [2 –2]', '[-3] ⊗ [1, -1] ⊗ [2, -2]'],
  ['spin[+ – + + –]', '[1, 3, 4, -5, -2]'],
  ['let\u00A0b\u202F=\u2009[1,\u00A02];\nb', '[1, 2]'],
  ['[1, 2,] ⊗ [3],', '[1, 2] ⊗ [3]'],
  ['size({1, 2,},); // two', '2'],
  ['type D_{4}^{(1)};\nsize(B(1,1))', '8'],
  ['1 /* q^{2} \\otimes */ + 1', '2'],
])('%j is read', (source, value) => expect(meaning(`type D5\n${source}`)).toEqual({ problems: [], printed: [value] }));

// prettier-ignore
test.each([
  [raw`[1] \otimes [2]`, '[1] ⊗ [2]'],
  [raw`[\bar{3}]\otimes[1, \overline{2}] \otimes [\bar 4]`, '[-3] ⊗ [1, -2] ⊗ [-4]'],
  [raw`[1\bar{3}\overline{2}]`, '[1, -3, -2]'],
  [raw`[\overline{2+1}]`, '[-3]'],
  [raw`\overline{2}\overline{5}431`, '[1, 3, 4, -5, -2]'],
  [raw`[1, \ldots, 3]`, '[1, 2, 3]'],
  [raw`\Lambda_2`, 'Λ2'],
  [raw`$2\Lambda_1+\Lambda_{4} + \Lambda_{5-2}$`, '2Λ1 + Λ3 + Λ4'],
  ['B^{2,1}', 'B(2,1)'],
  ['let B = B^{2,1} ⊗ B^{1, 1}\nB', 'B(2,1) ⊗ B(1,1)'],
  [raw`(B^{1,1})^{\otimes 2}\otimes \left(B^{2,1}\right)^{\otimes 3}.`, 'B(1,1)^2 ⊗ B(2,1)^3'],
  [raw`\hat{B}^{4,1} \otimes \hat{\bar{B}}^{5,1}`, 'Bhat(4) ⊗ Bhatbar(5)'],
  ['B²,¹', 'B(2,1)'],
  [raw`q^{10} + 2\cdot q^{1+2}`, 'q^10 + 2q^3'],
  [raw`\begin{array}{|c|c|} \hline 1 & 1 \\ \hline 2 & \overline{1} \\ \hline \end{array}`, '[[1, 1], [2, -1]]'],
  [raw`\young(12,34) \otimes \ytableaushort{1{\bar 2}} \otimes \tableau{1\\3}`, '[[1, 2], [3, 4]] ⊗ [[1, -2]] ⊗ [1, 3]'],
  [raw`\begin{ytableau} 1 & 1 \\ 2 \end{ytableau}`, 'kn[[1, 1], [2]]'],
  [raw`\begin{array}[b]{*{2}c}\cline{1-2}\lr{1}&\lr{\overline{2}}\\\cline{1-2}\end{array}`, '[[1, -2]]'],
  [raw`type A_4^{(2)\dagger}` + '\n[0]', '[0]'],
  [raw`type $A^{(2)}_{4}$` + '\n[1, ∅]', '[1, ∅]'],
  ['type A₄⁽²⁾\nrank()', '2'],
  ['type A4^(2)\n' + raw`[1, \varnothing]`, '[1, ∅]'],
  ['type D5-D5\nrank()', '5'],
  ['type A1\n0 1 1 0 1', '[2] ⊗ [1] ⊗ [2] ⊗ [2] ⊗ [1]'],
  ['type A1\nsolitons(…0111001…)', '{3, 1}'],
  ['type A1\nlet b = 0110\nb', '[1] ⊗ [2] ⊗ [2] ⊗ [1]'],
  ['type A1\nboxes[0 0 1]', '[2] ⊗ [1] ⊗ [1]'],
  ['type A1\nboxes[001]', '[2] ⊗ [1] ⊗ [1]'],
  ['boxes[213]', '[2] ⊗ [1] ⊗ [3]'],
  ['q2', 'q^2'],
  [raw`q^{-2} + \frac{6}{2} + 7 \bmod 4`, '6 + q^-2'],
  [raw`\Lambda_{1} - \Lambda_0`, 'Λ1'],
  ['1.5^2', '9/4'],
  ['let walk = [1] ⊗ [1, 2]\nwalk.f(2)', '[1] ⊗ [1, 3]'],
  ['([1] ⊗ [2]).e(1).weight()', '2Λ1'],
  ['[1].phi(1)', '1'],
  ['len({1, 2})', '2'],
  [raw`\Phi^{-1}([1])`, 'rc(B(1,1)) { () () () () () }'],
  [raw`\begin{array}{|c|}\hline \overline{3}\\ \hline \end{array}` + '\n' + raw`\;\otimes\; \begin{array}{|c|}\hline 1\\ \hline 2\\ \hline \end{array}\;.`, '[-3] ⊗ [1, 2]'],
  ['type $D_4^{(1)}$\nsize(B(1,1))', '8'],
  ['type D₄⁽¹⁾\nsize(B(1,1))', '8'],
  ['𝑞 +\u200B 1', 'q + 1'],
  ['[1， ¯2]', '[1, -2]'],
  ['[1; 2;] ⊗ [3; 4]', '[1, 2] ⊗ [3, 4]'],
  ['let a = 1; a + 1', '2'],
  ['(1 + 1,)', '2'],
  ['-3 ⊗ 4 ⊗ [1]', '[-3] ⊗ [4] ⊗ [1]'],
  ['[-2, -5, 4, 3, 1]', '[1, 3, 4, -5, -2]'],
])('%j has a fix', async (source, value) => {
  const [fixed] = Object.values(await fixesOf(open(`type D5\n${source}`)));
  expect(meaning(fixed)).toEqual({ problems: [], printed: [value] });
});

test('each fix of a row of balls says which direction it assumes', async () => {
  expect(await fixesOf(open('type A1\n1 1 0 1'))).toEqual({
    'Mirror the row, assuming that its solitons run to the right': 'type A1\nboxes[2 1 2 2]',
    'Keep its direction, assuming that its solitons run to the left': 'type A1\nboxes[2 2 1 2]',
  });
});

test('a dash between two letters is not guessed', async () => {
  expect(await fixesOf(open('type D5\n[1–3]'))).toEqual({
    'Read it as a bar': 'type D5\n[1, -3]',
    'Read it as a run': 'type D5\n[1..3]',
  });
});

test('reversing keeps n and n̄ in their rows, which sorting does not', async () => {
  expect(await fixesOf(open('type D5\n[-1, 5 /* n */, -5]'))).toEqual({
    'Reverse the column: [-5, 5 /* n */, -1]': 'type D5\n[-5, 5 /* n */, -1]',
    'Sort the column: [5, -5 /* n */, -1]': 'type D5\n[5, -5 /* n */, -1]',
  });
});

test('one action mends a whole file, and leaves comments and line ends alone', async () => {
  const fixes = await fixesOf(open('type D4\r\nB^{2,1} // B^{2,1}\r\n\\Lambda_1\r\n[2, 1]'));
  expect(fixes['Rewrite all pasted notation in the file']).toBe(
    'type D4\r\nB(2,1) // B^{2,1}\r\nΛ1\r\n[2, 1]',
  );
  expect(
    (await fixesOf(open('type D4\n[2, 1] ⊗ [4, 3]\n[-1, 1]')))['Reverse all such columns in the file'],
  ).toBe('type D4\n[1, 2] ⊗ [3, 4]\n[1, -1]');
  expect(await fixesOf(open('1; 2\r\n'))).toEqual({ 'Start a new line': '1\r\n2\r\n' });
});
