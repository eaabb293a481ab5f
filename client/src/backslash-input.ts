// Turns \otimes into ⊗ and \lambda into λ as they are typed.
import { type Disposable, Range, type TextEditor, window, workspace } from 'vscode';
import abbreviations from '../../syntaxes/abbreviations.json';

const SYMBOLS = new Map(Object.entries(abbreviations));

/** Fast typing can overtake an edit, which is then tried again from further along the line. */
const LOOK_BACK = 40;

function convert(editor: TextEditor, offsets: readonly number[]): void {
  const { document } = editor;
  const found = new Map<number, [Range, string]>();
  for (const offset of offsets) {
    const cursor = document.positionAt(offset);
    const start = cursor.with({ character: Math.max(0, cursor.character - LOOK_BACK) });
    for (const { 0: whole, 1: name, index } of document
      .getText(new Range(start, cursor))
      .matchAll(/\\([A-Za-z]+)/g)) {
      const symbol = SYMBOLS.get(name);
      const from = start.translate(0, index);
      if (symbol)
        found.set(document.offsetAt(from), [new Range(from, from.translate(0, whole.length)), symbol]);
    }
  }
  if (found.size === 0) return;
  void editor.edit((builder) => {
    for (const [range, symbol] of found.values()) {
      // A replacement would leave the symbol selected.
      builder.delete(range);
      builder.insert(range.start, symbol);
    }
  });
}

export const registerBackslashInput = (): Disposable =>
  workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    const editor = window.activeTextEditor;
    if (document.languageId !== 'crys' || editor?.document !== document || reason !== undefined) return;
    if (!workspace.getConfiguration('crys').get('input.backslash')) return;
    let shift = 0;
    const typed = contentChanges
      .toSorted((x, y) => x.rangeOffset - y.rangeOffset)
      .flatMap(({ rangeOffset, rangeLength, text }) => {
        const end = rangeOffset + shift + text.length;
        shift += text.length - rangeLength;
        return text.length === 1 || text.length === 2 ? [end] : [];
      });
    convert(editor, typed);
  });
