import { type TextDocument, WorkspaceEdit, workspace } from 'vscode';
import type { BaseLanguageClient, TextEdit } from 'vscode-languageclient';

/**
 * Edits that were made for one version of a document, as one step for undo. False when the text has changed since.
 * They go to the document and not to its editor, which ends when the user changes tab.
 */
export async function applyEdits(
  client: BaseLanguageClient,
  document: TextDocument,
  version: number,
  edits: readonly TextEdit[],
): Promise<boolean> {
  if (document.isClosed || document.version !== version) return false;
  const edit = new WorkspaceEdit();
  for (const { range, newText } of edits)
    edit.replace(document.uri, client.protocol2CodeConverter.asRange(range), newText);
  return workspace.applyEdit(edit);
}

export const notEdited = (what: 'applied' | 'pasted'): string =>
  `The file is read-only, or was changed or closed in the meantime, so nothing was ${what}.`;
