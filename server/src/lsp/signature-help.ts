import { helpText, signature } from '../language/builtins/builtin.js';
import { builtinNamed } from '../language/builtins/index.js';
import { isCloser, isOpener } from '../language/syntax/characters.js';
import type { Token } from '../language/syntax/tokens.js';
import type { Context } from './context.js';
import { endOf } from '../engine/snapshot.js';
import { typingAt } from './typing.js';

/** The innermost call that is still open, and the commas in it so far. */
function openCall(tokens: readonly Token[]): { name?: string; commas: number } | undefined {
  const open: { name?: string; commas: number }[] = [];
  tokens.forEach(({ type }, index) => {
    const before = tokens[index - 1] as Token | undefined;
    if (isOpener(type))
      open.push({ name: type === '(' && before?.type === 'ID' ? before.text : undefined, commas: 0 });
    else if (isCloser(type)) open.pop();
    else if (type === ',' && open.length > 0) open[open.length - 1].commas++;
  });
  return open.findLast(({ name }) => name !== undefined);
}

export function signatureHelp(context: Context): void {
  const { connection, files } = context;
  connection.onSignatureHelp(async ({ textDocument, position }) => {
    const snapshot = await files.get(textDocument.uri)?.parsed();
    if (!snapshot) return null;
    const { entry, tokens, inComment } = typingAt(snapshot, position);
    const call = openCall(tokens);
    const row = call?.name ? builtinNamed(call.name) : undefined;
    if (
      !call ||
      !row ||
      !entry ||
      inComment ||
      snapshot.document.positionAt(endOf(entry)).line < position.line - 1
    )
      return null;

    const takesOffsets =
      context.client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation
        ?.labelOffsetSupport;
    let start = row.name.length + 1;
    const parameters = row.parameters.map(({ name, expects, optional }) => {
      const label: string | [number, number] = takesOffsets ? [start, start + name.length] : name;
      start += name.length + 2;
      return { label, documentation: `${name} is ${expects}${optional ? ', and may be left out' : ''}.` };
    });
    const signatures = [{ label: signature(row), documentation: helpText(row), parameters }];
    return { signatures, activeSignature: 0, activeParameter: call.commas };
  });
}
