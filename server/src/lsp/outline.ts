import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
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
function symbolsOf(snapshot: Snapshot): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  let section: DocumentSymbol | undefined;
  for (const entry of snapshot.entries) {
    const symbol = symbolOf(snapshot, entry);
    if (symbol && entry.statement.kind === 'type') top.push((section = { ...symbol, children: [] }));
    else if (symbol) (section?.children ?? top).push(symbol);
    if (section) section.range = { start: section.range.start, end: snapshot.range(entry).end };
  }
  return top;
}

const flattened = (uri: string, symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);

export function outline(context: Context): void {
  context.connection.onDocumentSymbol(async ({ textDocument: { uri } }) => {
    const snapshot = await context.files.get(uri)?.parsed();
    const symbols = snapshot ? symbolsOf(snapshot) : [];
    return context.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flattened(uri, symbols);
  });
}
