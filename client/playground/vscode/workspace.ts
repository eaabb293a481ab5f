import type { Uri } from 'monaco-editor';
import { contributes } from '../../../package.json';
import { EXAMPLES } from '../assets.js';
import { download } from '../page/disk.js';
import { TextDocument, documentChanged, documentClosed } from './text-document.js';
import { activeTextEditor } from './text-editor.js';
import { FileType, type WorkspaceEdit } from './values.js';

export const onDidChangeTextDocument = documentChanged.event;
export const onDidCloseTextDocument = documentClosed.event;
export const workspaceFolders = undefined;

export const openTextDocument = ({ content }: { content: string }): Promise<TextDocument> =>
  Promise.resolve(new TextDocument(content));

export function applyEdit({ edits }: WorkspaceEdit): Promise<boolean> {
  const editor = activeTextEditor;
  return editor && edits.every(({ uri }) => uri === editor.document.uri)
    ? editor.apply(edits)
    : Promise.resolve(false);
}

const SETTINGS: Readonly<Record<string, { default: unknown } | undefined>> =
  contributes.configuration.properties;

/** Every setting has its default. A whole section is left out, and then the server takes the same defaults. */
export const getConfiguration = (section?: string) => ({
  get: (key: string): unknown => SETTINGS[section ? `${section}.${key}` : key]?.default,
});

export const asRelativePath = ({ path }: Uri): string => path.slice(1);

const exampleAt = ({ path }: Uri): string => path.replace(/^\/examples\/?/, '');

/** Only the examples can be read, and what is written is downloaded. */
export const fs = {
  isWritableFileSystem: (): boolean => true,

  readDirectory(folder: Uri): Promise<[string, number][]> {
    const prefix = exampleAt(folder) && `${exampleAt(folder)}/`;
    const entries = [...EXAMPLES.keys()]
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).split('/'))
      .map((parts) => [parts[0], parts.length > 1 ? FileType.Directory : FileType.File] as const);
    return Promise.resolve([...new Map(entries)]);
  },

  readFile: (file: Uri): Promise<Uint8Array> =>
    Promise.resolve(new TextEncoder().encode(EXAMPLES.get(exampleAt(file)))),

  writeFile: (file: Uri, bytes: Uint8Array<ArrayBuffer>): Promise<void> =>
    Promise.resolve(download(asRelativePath(file), bytes)),
};
