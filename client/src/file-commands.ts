import { type Disposable, type ExtensionContext, Selection, Uri, commands, window, workspace } from 'vscode';

const NEW_FILE = `// Hover over a value, or put the cursor on it and open the light bulb. \\otimes types ⊗.
type D4
let b = [3] ⊗ [1, 2]
phiInv(b)
`;

async function openUntitled(content: string, cursorLine = 0): Promise<void> {
  const editor = await window.showTextDocument(
    await workspace.openTextDocument({ language: 'crys', content }),
  );
  editor.selection = new Selection(cursorLine, 0, cursorLine, 0);
}

/** Opens a copy, so that it can be edited and the installed example stays whole. */
async function openExample(folder: Uri, wanted?: string): Promise<void> {
  const names = (await workspace.fs.readDirectory(folder))
    .map(([name]) => name)
    .filter((name) => name.endsWith('.crys'));
  const items = await Promise.all(
    names.sort().map(async (name) => {
      const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, name)));
      return { label: name, description: /^\/\/ (.*)/.exec(text)?.[1], text };
    }),
  );
  const picked =
    items.find(({ label }) => label === wanted) ??
    (await window.showQuickPick(items, { placeHolder: 'Pick a part of the tour', matchOnDescription: true }));
  if (picked) await openUntitled(picked.text);
}

export const registerFileCommands = ({ extensionUri }: ExtensionContext): Disposable[] => [
  commands.registerCommand('crys.newFile', () => openUntitled(NEW_FILE, 2)),
  commands.registerCommand('crys.openExample', (name?: string) =>
    openExample(Uri.joinPath(extensionUri, 'examples'), name),
  ),
];
