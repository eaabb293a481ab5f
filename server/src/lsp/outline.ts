import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import { clipped } from '../language/notation.js';
import type { Entry } from '../language/program.js';
import type { Context } from './context.js';
import type { Snapshot } from '../engine/snapshot.js';

const oneLine = (text: string): string => clipped(text.slice(0, 200).replace(/\s+/g, ' '), 60);

function symbolOf(snapshot: Snapshot, entry: Entry): DocumentSymbol | undefined {
  const { kind, name, text, expr } = entry.statement;
  const range = snapshot.range(entry);
  if (name) {
    const detail = expr && oneLine(text.slice(expr.start));
    return {
      name: name.name,
      detail,
      kind: SymbolKind.Variable,
      range,
      selectionRange: snapshot.range(entry, name),
    };
  }
  if (kind !== 'type' && kind !== 'assert') return undefined;
  return {
    name: oneLine(text),
    kind: kind === 'type' ? SymbolKind.Namespace : SymbolKind.Boolean,
    range,
    selectionRange: range,
  };
}

/** Each `type` holds the definitions and assertions under it. */
export function outline({ connection, files }: Context): void {
  connection.onDocumentSymbol(async ({ textDocument }) => {
    const snapshot = await files.get(textDocument.uri)?.parsed();
    if (!snapshot) return [];
    const top: DocumentSymbol[] = [];
    let section: DocumentSymbol | undefined;
    for (const entry of snapshot.entries) {
      const symbol = symbolOf(snapshot, entry);
      if (symbol && entry.statement.kind === 'type') top.push((section = { ...symbol, children: [] }));
      else if (symbol) (section?.children ?? top).push(symbol);
      if (section) section.range = { start: section.range.start, end: snapshot.range(entry).end };
    }
    return top;
  });
}
