import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { columnsIn } from '../support/latex.js';
import { sharedServer } from '../support/lsp.js';

const open = sharedServer();

describe('export', () => {
  const ask = (source, params) => open(`type D4\n${source}`).ask('crys/export', params);
  const LATEX = { form: { format: 'latex', aspect: 'value' } };

  test.each([
    ['‸q', 'latex value, svg value, sage value'],
    [
      '‸phiInv([1])',
      'latex value, svg value, sage value, latex steps, svg steps, tikz graph, svg graph, dot graph',
    ],
    ['‸[2]', 'latex value, svg value, sage value, tikz graph, svg graph, dot graph'],
    [
      '‸B(1,1)',
      'latex value, svg value, sage value, tikz graph, svg graph, dot graph, tikz classical, svg classical, dot classical',
    ],
  ])('%s has its own forms', async (source, forms) => {
    expect((await ask(source)).choices.map(({ format, aspect }) => `${format} ${aspect}`).join(', ')).toBe(
      forms,
    );
  });

  test.each([
    ['[3] ⊗ [‸2] ⊗ [1]', [[3], [2], [1]]],
    ['[3] ⊗ ‸[2] ⊗ [1]‸', [[2], [1]]],
    ['[3] ⊗ ‸[2]‸ ⊗ [1]', [[2]]],
    ['let ‸b = dual([1])', [[-1]]],
  ])('%s means %j', async (source, columns) =>
    expect(columnsIn((await ask(source, LATEX)).text)).toEqual(columns),
  );

  test('SageMath code keeps the name', async () => {
    expect((await ask('let ‸λ = true', { form: { format: 'sage', aspect: 'value' } })).text).toContain(
      'lambda_ = True',
    );
  });

  test('a large graph is laid out in a worker', async () => {
    expect(
      (await ask('type D7\n‸B(2,1)', { form: { format: 'tikz', aspect: 'graph' } })).text.match(
        /node\[vertex/g,
      ),
    ).toHaveLength(92);
  });

  test.each([
    ['\n‸', LATEX, 'Put the cursor on a value'],
    ['‸[9]', LATEX, 'not in the alphabet'],
    ['‸[1', LATEX, 'never closed'],
    ['‸hat[1..3]', { form: { format: 'sage', aspect: 'value' } }, 'no hatted crystals'],
    ['‸1', { form: { format: 'constructor', aspect: 'value' } }, 'no such format'],
  ])('%j says why not', async (source, params, words) =>
    expect((await ask(source, params)).reason).toContain(words),
  );
});

describe('paste from SageMath', () => {
  const [PATH, RIGGED] = ['[[-3]] (X) [[3], [4]]\n', '1[ ]0   (/)   (/)   (/)'];
  const SESSION = readFileSync('test/fixtures/sage/pathlist.txt', 'utf8').split('sage: b.to')[0];
  const SPINOR = '[1, 3, 4, -5, -2] ⊗ [2, -1] ⊗ [1] ⊗ [1] ⊗ [1] // b';

  // prettier-ignore
  test.each([
    ['type D4\n‸\n1', { text: PATH }, 'type D4\n[-3] ⊗ [3, 4]\n1'],
    ['type D4\n‸1', { text: PATH }, 'type D4\n[-3] ⊗ [3, 4]\n1'],
    ['type D4\nlet b = ‸', { text: PATH }, 'type D4\nlet b = [-3] ⊗ [3, 4]'],
    ['type D4\nlet b = ‸\n1', { text: PATH }, 'type D4\nlet b = [-3] ⊗ [3, 4]\n1'],
    ['type D4\nenergy(‸)', { text: PATH }, 'type D4\nenergy([-3] ⊗ [3, 4])'],
    ['type D4\nlet b = ‸[1]‸ // old', { text: PATH }, 'type D4\nlet b = [-3] ⊗ [3, 4] // old'],
    ['type D4\n‸[1]‸\n2', { text: PATH }, 'type D4\n[-3] ⊗ [3, 4]\n2'],
    ['type D4\r\nlet b = [‸1] // one\r\n', { text: PATH + PATH }, 'type D4\r\nlet b = [1] // one\r\n[-3] ⊗ [3, 4]\r\n[-3] ⊗ [3, 4]\r\n'],
    ['type D4\n1 // a =‸', { text: PATH }, 'type D4\n1 // a =\n[-3] ⊗ [3, 4]'],
    ['type D4\n// my ‸notes\n', { text: PATH }, 'type D4\n// my notes\n[-3] ⊗ [3, 4]\n'],
    ['‸', { text: PATH, type: 'D6' }, 'type D6\n[-3] ⊗ [3, 4]'],
    ['type D4\n‸\n[1]', { text: SESSION }, `type D4\ntype D5\n${SPINOR}\ntype D4\n[1]`],
    ['type D4..D6\n‸\n[1]', { text: PATH, type: 'D4' }, 'type D4..D6\ntype D4\n[-3] ⊗ [3, 4]\ntype D4..D6\n[1]'],
    ['type D4\nlet B = B(1,1)^3\n‸', { text: RIGGED, crystal: 'B' }, 'type D4\nlet B = B(1,1)^3\nrc(B(1,1)^3) { (1:0) () () () }'],
  ])('into %j', async (before, params, after) => {
    const file = open(before);
    expect(file.after((await file.ask('crys/import', params)).edits)).toBe(after);
  });

  // prettier-ignore
  test.each([
    ['‸', { text: PATH }, 'type', 'which algebra'],
    ['‸', { text: PATH, type: 'E9' }, 'type', 'no affine E9'],
    ['type D4..D6\n‸', { text: PATH }, 'type', 'which algebra'],
    ['type D4\n‸', { text: `sage: mine(['C',4,1])\n${PATH}` }, 'type', 'It names the type C4'],
    ['type D4\n‸', { text: `sage: mine(['C',4,1], ['D',4,1])\n${PATH}` }, 'type', 'C4 or D4'],
    ['type D4\n‸', { text: '[[1], [2]]' }, 'crystal', 'letters may have dropped'],
    ['type D5\n‸', { text: RIGGED }, 'type', 'has 4 partitions'],
    ['type D4\n‸', { text: RIGGED }, 'crystal', 'which tensor product'],
    ['type D4\n‸', { text: RIGGED, crystal: 'B(1,1)^4' }, 'crystal', 'vacancy number'],
    ['type D4\n‸\nlet B = B(1,1)^3', { text: RIGGED, crystal: 'B' }, 'crystal', 'not defined'],
  ])('asks in %j for %j', async (before, params, asks, words) => {
    expect(await open(before).ask('crys/import', params)).toEqual({ asks, prompt: expect.stringContaining(words) });
  });

  test.each([
    ['', 'there is no path'],
    [`${PATH}[[2], [1]] (X) [[1]]`, 'Line 2 of the clipboard'],
  ])('pastes nothing of %j', async (text, words) => {
    expect(await open('type D4\n‸').ask('crys/import', { text })).toEqual({
      reason: expect.stringContaining(words),
    });
  });
});
