import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  type Position,
  TextEdit,
} from 'vscode-languageserver';
import abbreviations from '../../../syntaxes/abbreviations.json';
import { helpText, signature } from '../language/builtins/builtin.js';
import { BUILTINS } from '../language/builtins/index.js';
import { interval } from '../math/backtrack.js';
import { headline } from '../render/facts.js';
import { algebraNamed } from '../math/types/index.js';
import type { Context } from './context.js';
import { outcomeIn } from '../engine/cell.js';
import { type Snapshot, endOf } from '../engine/snapshot.js';
import { type Typing, typingAt } from './typing.js';

const snippet = (label: string, detail: string, insertText: string): CompletionItem => ({
  label,
  detail,
  insertText,
  kind: CompletionItemKind.Snippet,
  insertTextFormat: InsertTextFormat.Snippet,
});

const FUNCTIONS: readonly CompletionItem[] = BUILTINS.flatMap((row) => {
  const required = row.parameters.filter((parameter) => !parameter.optional);
  const holes = required.map(({ name }, index) => `\${${index + 1}:${name}}`).join(', ');
  return [row.name, ...(row.aliases ?? [])].map((name) => ({
    ...snippet(name, signature(row), `${name}(${holes})`),
    kind: CompletionItemKind.Function,
    documentation: `${helpText(row)}\n\nExample in D4: ${row.example}`,
  }));
});

const WORDS = 'and or not in for if true false none'
  .split(' ')
  .map((label) => ({ label, kind: CompletionItemKind.Keyword }));

const STATEMENTS = [
  snippet('type', 'The algebra for the lines below', 'type D${1:4}'),
  snippet('let', 'Name a value', 'let ${1:name} = $0'),
  snippet('assert', 'A claim that must hold', 'assert $0'),
  snippet('assert all', 'A claim on every case', 'assert all(${3:condition} for ${1:x} in ${2:rcs(B)})'),
];

function literals(n: number): CompletionItem[] {
  const nodes = interval(1, n);
  return [
    snippet(
      'rc',
      `A rigged configuration with the ${n} partitions of D${n}`,
      `rc(\${1:B}) { ${nodes.map((a) => `($${a + 1})`).join(' ')} }`,
    ),
    snippet('spin', `A spinor by its ${n} signs`, `spin[${nodes.map((m) => `\${${m}:+}`).join(' ')}]`),
    snippet('kn', 'A Kashiwara–Nakashima column', 'kn[$1]'),
    snippet('hat', `A hatted column of height ${n - 1} or ${n}`, 'hat[$1]'),
    snippet('hatbar', `A barred hatted column of height ${n}`, 'hatbar[$1]'),
    { label: 'q', kind: CompletionItemKind.Value, detail: 'The variable of polynomials' },
    ...nodes.map((a) => ({
      label: `Λ${a}`,
      kind: CompletionItemKind.Value,
      detail: 'A fundamental weight',
      filterText: `Lambda${a} Λ${a}`,
    })),
  ];
}

function variables(snapshot: Snapshot, offset: number, { entry, tokens }: Typing): CompletionItem[] {
  const details = new Map<string, string | undefined>();
  for (const earlier of snapshot.entries.slice(0, snapshot.countUpTo(offset))) {
    const value = outcomeIn(snapshot.cellOf(earlier))?.value;
    if (earlier.statement.name && endOf(earlier) < offset)
      details.set(earlier.statement.name.name, value && headline(value));
  }
  if (entry && tokens.length > 0 && offset <= endOf(entry) + 1) {
    for (const { name, binder } of entry.statement.variables)
      if (binder) details.set(name, 'A variable of this comprehension');
  }
  return [...details].map(([label, detail]) => ({
    label,
    detail,
    kind: CompletionItemKind.Variable,
    sortText: ` ${label}`,
  }));
}

function itemsAt(snapshot: Snapshot, position: Position): CompletionItem[] {
  const line = snapshot.document.getText({ start: { ...position, character: 0 }, end: position }).slice(-200);
  const typed = /\\[A-Za-z]*$/.exec(line)?.[0];
  if (typed) {
    const range = { start: { ...position, character: position.character - typed.length }, end: position };
    return Object.entries(abbreviations).map(([name, symbol]) => ({
      label: `\\${name}`,
      detail: symbol,
      kind: CompletionItemKind.Text,
      textEdit: TextEdit.replace(range, symbol),
    }));
  }
  const typing = typingAt(snapshot, position);
  // Where a new name is being chosen, a suggestion only gets in the way.
  if (typing.inComment || /(^\s*(let|type)|\bfor)\s+[^\s=]*$/.test(line)) return [];
  return [
    ...variables(snapshot, snapshot.document.offsetAt(position), typing),
    ...FUNCTIONS,
    ...literals(algebraNamed(typing.entry?.type ?? 'D4').rank),
    ...(/^\s*\w*$/.test(line) ? STATEMENTS : WORDS),
  ];
}

function withoutSnippet(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet) return item;
  const plain =
    item.kind === CompletionItemKind.Function
      ? item.label
      : item.insertText?.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, '$1');
  return { ...item, insertText: plain, insertTextFormat: InsertTextFormat.PlainText };
}

export function completion(context: Context): void {
  context.connection.onCompletion(async ({ textDocument, position }) => {
    const snapshot = await context.files.get(textDocument.uri)?.parsed();
    const items = snapshot ? itemsAt(snapshot, position) : [];
    return context.client.textDocument?.completion?.completionItem?.snippetSupport
      ? items
      : items.map(withoutSnippet);
  });
}
