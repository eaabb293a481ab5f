import { expect, test } from 'vitest';
import { BUILTINS } from '../../server/src/language/builtins/index.js';
import { PRELUDE, halfTyped, randomExpression } from '../support/fuzz.js';
import { run } from '../support/language.js';
import { sharedServer } from '../support/lsp.js';
import { randomSource } from '../support/random.js';

const open = sharedServer();
const MAPS = BUILTINS.filter(({ action }) => action).map(({ name }) => name);
const AT_CURSOR = [
  'hover',
  'completion',
  'signatureHelp',
  'definition',
  'references',
  'documentHighlight',
  'prepareRename',
  'rename',
  'inlayHint',
];
const WHOLE_FILE = ['documentSymbol', 'foldingRange', 'semanticTokens/full', 'formatting', 'codeLens'];
const syntaxErrors = (text) => run(text).problems.filter(({ code }) => code === 'syntax').length;

test('every feature answers at random places of half-typed files, and no map breaks the syntax', async () => {
  const below = randomSource(23);
  for (let round = 0; round < 120; round++) {
    const text =
      round % 2
        ? halfTyped(below)
        : PRELUDE + Array.from({ length: 12 }, () => randomExpression(below)).join('\n');
    const file = open(text);
    const answers = [await file.diagnostics()];
    for (const method of WHOLE_FILE) answers.push(await file.ask(`textDocument/${method}`));
    for (let place = 0; place < 5; place++) {
      const offset = below(text.length + 1);
      const position = file.document.positionAt(offset);
      const at = {
        position,
        range: { start: position, end: file.document.positionAt(offset + below(2) * below(25)) },
      };
      const context = { diagnostics: [], includeDeclaration: true };
      for (const method of AT_CURSOR)
        answers.push(await file.ask(`textDocument/${method}`, { ...at, context, newName: 'fresh' }));
      answers.push(
        await file.ask('crys/inspect', {
          ...at,
          view: ['value', 'phi', 'phiInv', 'graph'][below(4)],
          index: below(9),
        }),
      );
      answers.push(
        await file.ask('crys/apply', {
          ...at,
          name: MAPS[below(MAPS.length)],
          result: 'replace',
          choice: below(3),
        }),
      );
      const actions = await file.ask('textDocument/codeAction', { ...at, context });
      const maps = actions.filter(({ kind }) => kind !== 'quickfix');
      if (maps.length === 0) continue;
      const edited = file.after(maps[below(maps.length)].edit.changes[file.textDocument.uri]);
      expect({ edited, errors: syntaxErrors(edited) }).toEqual({ edited, errors: syntaxErrors(text) });
    }
    expect({
      text,
      fault: /.{80}(fault in Crys|(?<!is )undefined|NaN\b).{0,80}/.exec(
        JSON.stringify(answers).replace(/base64,[^)]*/g, ''),
      )?.[0],
    }).toEqual({ text });
    await file.close();
  }
});
