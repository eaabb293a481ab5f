import type { TextEditor } from 'vscode';
import type { LanguageClient, TextEdit } from 'vscode-languageclient/node.js';

/** As one step for undo. */
export const applyEdits = (
  client: LanguageClient,
  editor: TextEditor,
  edits: readonly TextEdit[],
): Thenable<boolean> =>
  editor.edit((builder) => {
    for (const { range, newText } of edits)
      builder.replace(client.protocol2CodeConverter.asRange(range), newText);
  });
