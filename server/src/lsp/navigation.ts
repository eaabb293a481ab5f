// Go to definition, references, highlights and rename. A name belongs to the `let` or `for` that made it.
import {
  ErrorCodes,
  type Position,
  ResponseError,
  type TextDocumentPositionParams,
  TextEdit,
} from 'vscode-languageserver';
import { isPredefined } from '../language/names.js';
import { clipped } from '../language/notation.js';
import { type Entry, link } from '../language/program.js';
import { isName } from '../language/syntax/characters.js';
import { type Identifier, type Statement, covers, point } from '../language/syntax/tree.js';
import type { Context } from './context.js';
import type { Snapshot } from '../engine/snapshot.js';

interface Place {
  readonly entry: Entry;
  readonly at: Identifier;
}

/** Every place of the name under the cursor, its definition first. */
function placesOf(snapshot: Snapshot, position: Position): Place[] {
  const { entry, offset = 0 } = snapshot.at(position) ?? {};
  if (!entry) return [];
  const { name, variables } = entry.statement;
  const variable = variables.find((candidate) => covers(candidate, point(offset)));
  if (variable?.binder) {
    const { start } = variable.binder;
    const same = variables.filter(({ binder }) => binder?.start === start);
    return same
      .toSorted((x, y) => Number(y.start === start) - Number(x.start === start))
      .map((at) => ({ entry, at }));
  }
  const definition = variable
    ? entry.inputs.get(variable.name)
    : name && covers(name, point(offset))
      ? entry
      : undefined;
  const defined = definition?.statement.name;
  if (!definition || !defined) return [];
  const uses = snapshot.entries
    .filter((user) => user.inputs.get(defined.name) === definition)
    .flatMap((user) =>
      user.statement.variables
        .filter((at) => at.name === defined.name && !at.binder)
        .map((at) => ({ entry: user, at })),
    );
  return [{ entry: definition, at: defined }, ...uses];
}

/** Whether, after the rename, some name would refer to another definition than now. */
function wouldCapture({ entries }: Snapshot, places: readonly Place[], newName: string): boolean {
  const renamed = new Set(places.map(({ entry, at }) => entry.start + at.start));
  const after = link(
    entries.map(({ start, statement }) => {
      const rename = <T extends Identifier>(at: T): T =>
        renamed.has(start + at.start) ? { ...at, name: newName } : at;
      const changed: Statement = {
        ...statement,
        name: statement.name && rename(statement.name),
        variables: statement.variables.map(rename),
      };
      return { start, statement: changed };
    }),
  );
  return entries.some((entry, index) => {
    const { variables } = after[index].statement;
    const meanings = new Set(
      variables.filter(({ name }) => name === newName).map(({ binder }) => binder?.start),
    );
    const shared =
      meanings.size > 1 && places.some((place) => place.entry === entry && place.at !== entry.statement.name);
    const relinked = variables.some(
      ({ name, binder }, j) =>
        !binder &&
        after[index].inputs.get(name)?.start !== entry.inputs.get(entry.statement.variables[j].name)?.start,
    );
    return shared || relinked;
  });
}

export function navigation({ connection, files }: Context): void {
  async function find({ textDocument: { uri }, position }: TextDocumentPositionParams) {
    const snapshot = await files.get(uri)?.parsed();
    const places = snapshot ? placesOf(snapshot, position) : [];
    const locations = snapshot
      ? places.map(({ entry, at }) => ({ uri, range: snapshot.range(entry, at) }))
      : [];
    return { snapshot, places, locations };
  }

  connection.onDefinition(async (params) => (await find(params)).locations.at(0) ?? null);
  connection.onReferences(async (params) =>
    (await find(params)).locations.slice(params.context.includeDeclaration ? 0 : 1),
  );
  connection.onDocumentHighlight(async (params) =>
    (await find(params)).locations.map(({ range }) => ({ range })),
  );

  connection.onPrepareRename(async (params) => {
    const { line, character } = params.position;
    const { locations } = await find(params);
    const here = locations.find(
      ({ range: { start, end } }) =>
        start.line === line && start.character <= character && character <= end.character,
    );
    return here?.range ?? null;
  });

  connection.onRenameRequest(async (params) => {
    const { newName, textDocument } = params;
    const { snapshot, places, locations } = await find(params);
    if (!snapshot || places.length === 0) return null;
    if (!isName(newName) || (isPredefined(newName) && newName !== 'q')) {
      return new ResponseError(
        ErrorCodes.InvalidParams,
        `“${clipped(newName)}” cannot be the name of a value.`,
      );
    }
    if (newName !== places[0].at.name && wouldCapture(snapshot, places, newName)) {
      return new ResponseError(
        ErrorCodes.InvalidParams,
        `The name ${clipped(newName)} is in use here already, so renaming would change values.`,
      );
    }
    return {
      changes: { [textDocument.uri]: locations.map(({ range }) => TextEdit.replace(range, newName)) },
    };
  });
}
