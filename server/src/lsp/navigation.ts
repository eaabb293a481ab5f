// Go to definition, references and highlights.
import {
  DocumentHighlightKind,
  type Location,
  type Position,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Snapshot } from '../engine/snapshot.js';
import { covers, point } from '../language/syntax/tree.js';
import type { Context } from './context.js';
import { type Mention, isDefinition, mentionsIn } from './mentions.js';

export function mentionAt(snapshot: Snapshot, position: Position): Mention | undefined {
  const { entry, offset = 0 } = snapshot.at(position) ?? {};
  return entry && mentionsIn(entry).find(({ at }) => covers(at, point(offset)));
}

/** Every place of the name under the cursor, its definition first. */
export function placesOf(snapshot: Snapshot, position: Position): Mention[] {
  const origin = mentionAt(snapshot, position)?.origin;
  if (origin === undefined) return [];
  const home = snapshot.entries[snapshot.countUpTo(origin) - 1];
  return snapshot.entries
    .filter((entry) => entry === home || [...entry.inputs.values()].includes(home))
    .flatMap(mentionsIn)
    .filter((mention) => mention.origin === origin)
    .sort((x, y) => Number(isDefinition(y)) - Number(isDefinition(x)));
}

export function navigation({ connection, files }: Context): void {
  async function find({ textDocument: { uri }, position }: TextDocumentPositionParams): Promise<Location[]> {
    const snapshot = await files.get(uri)?.parsed();
    if (!snapshot) return [];
    return placesOf(snapshot, position).map(({ entry, at }) => ({ uri, range: snapshot.range(entry, at) }));
  }

  connection.onDefinition(async (params) => (await find(params)).at(0) ?? null);
  connection.onReferences(async (params) =>
    (await find(params)).slice(params.context.includeDeclaration ? 0 : 1),
  );
  connection.onDocumentHighlight(async (params) =>
    (await find(params)).map(({ range }, index) => ({
      range,
      kind: index === 0 ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    })),
  );
}
