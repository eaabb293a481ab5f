import {
  type Disposable,
  type TextEditor,
  type ExtensionContext,
  FileType,
  Selection,
  Uri,
  ViewColumn,
  commands,
  window,
  workspace,
} from 'vscode';

const NEW_FILE = `// Hover over a value, or put the cursor on it and open the light bulb. \\otimes types ⊗.
type D4
let b = [3] ⊗ [1, 2]
phiInv(b)
`;

/** A cursor that is still at the top goes to the first definition, so that the inspector has something to draw. */
export async function inspectBeside(editor: TextEditor): Promise<void> {
  const { document, selection } = editor;
  if (document.offsetAt(selection.active) === 0) {
    const first = document.positionAt(Math.max(0, document.getText().search(/(?<=^let )/m)));
    editor.selection = new Selection(first, first);
  }
  await commands.executeCommand('crys.showInspector');
}

async function openUntitled(content: string): Promise<void> {
  const document = await workspace.openTextDocument({ language: 'crys', content });
  // The first column, since the active one may be the inspector's.
  await inspectBeside(
    await window.showTextDocument(document, window.activeTextEditor?.viewColumn ?? ViewColumn.One),
  );
}

/** The paths of the examples in a folder: its own first, then those of its folders. */
async function examplesIn(folder: Uri): Promise<string[]> {
  const listed = (await workspace.fs.readDirectory(folder)).sort(([x], [y]) => x.localeCompare(y));
  const inner = await Promise.all(
    listed
      .filter(([, type]) => type === FileType.Directory)
      .map(async ([name]) => (await examplesIn(Uri.joinPath(folder, name))).map((path) => `${name}/${path}`)),
  );
  return [...listed.map(([name]) => name).filter((name) => name.endsWith('.crys')), ...inner.flat()];
}

/** Opens a copy, so that it can be edited and the installed example stays whole. */
async function openExample(folder: Uri, wanted?: string): Promise<void> {
  const items = await Promise.all(
    (await examplesIn(folder)).map(async (name) => {
      const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, name)));
      return { label: name, description: /^\/\/ (.*)/.exec(text)?.[1], text };
    }),
  );
  const picked =
    items.find(({ label }) => label === wanted) ??
    (await window.showQuickPick(items, {
      placeHolder: 'Pick a part of the tour, or a recipe',
      matchOnDescription: true,
    }));
  if (picked) await openUntitled(picked.text);
}

export const registerFileCommands = ({ extensionUri }: ExtensionContext): Disposable[] => [
  commands.registerCommand('crys.newFile', () => openUntitled(NEW_FILE)),
  commands.registerCommand('crys.openExample', (name?: string) =>
    openExample(Uri.joinPath(extensionUri, 'examples'), name),
  ),
];

/** With `crys.inspector.openAtStart`, the first .crys file of a window gets the inspector beside it. */
export function openInspectorAtStart(): Disposable {
  const open = (editor?: TextEditor): void => {
    if (editor?.document.languageId !== 'crys') return;
    waiting.dispose();
    if (workspace.getConfiguration('crys').get('inspector.openAtStart')) void inspectBeside(editor);
  };
  const waiting = window.onDidChangeActiveTextEditor(open);
  open(window.activeTextEditor);
  return waiting;
}
