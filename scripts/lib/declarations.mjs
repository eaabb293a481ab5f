import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The .d.ts text of a file whose exports all have written types. */
export function declarationsOf(fileName) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
  });
  if (diagnostics.length > 0)
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  return outputText;
}
