import { SemanticTokensBuilder } from 'vscode-languageserver';
import { builtinNamed } from '../language/builtins/index.js';
import { isPredefined } from '../language/names.js';
import type { Span } from '../language/problem.js';
import type { Entry } from '../language/program.js';
import { descendants } from '../language/syntax/tree.js';
import type { Context } from './context.js';

// Barred letters and riggings borrow standard types, which every theme has a colour for.
const TYPES = { variable: 0, parameter: 1, function: 2, enumMember: 3, property: 4 };
const MODIFIERS = ['declaration', 'readonly', 'defaultLibrary'];
const [DECLARATION, READONLY, LIBRARY] = [1, 2, 4];

export const SEMANTIC_LEGEND = { tokenTypes: Object.keys(TYPES), tokenModifiers: MODIFIERS };

type Coloured = [span: Span, type: number, modifiers: number];

function* colouredIn({ statement: { name, variables, expr: root }, inputs }: Entry): Generator<Coloured> {
  if (name) yield [name, TYPES.variable, DECLARATION];
  for (const variable of variables) {
    if (variable.binder)
      yield [variable, TYPES.parameter, variable.binder.start === variable.start ? DECLARATION : 0];
    else if (inputs.has(variable.name)) yield [variable, TYPES.variable, 0];
    else if (isPredefined(variable.name)) yield [variable, TYPES.variable, READONLY | LIBRARY];
  }
  for (const expr of root ? descendants(root) : []) {
    if (expr.kind === 'call' && builtinNamed(expr.callee.name)) yield [expr.callee, TYPES.function, LIBRARY];
    for (const letter of expr.kind === 'column' ? expr.runs.flatMap(({ from, to }) => [from, to]) : []) {
      if (letter?.kind === 'integer' && letter.value < 0n) yield [letter, TYPES.enumMember, 0];
    }
    for (const { rigging } of expr.kind === 'rc' ? expr.partitions.flatMap(({ strings }) => strings) : []) {
      if (rigging.kind === 'integer') yield [rigging, TYPES.property, 0];
    }
  }
}

export function semanticTokens({ connection, files }: Context): void {
  connection.languages.semanticTokens.on(async ({ textDocument }) => {
    const snapshot = await files.get(textDocument.uri)?.parsed();
    const builder = new SemanticTokensBuilder();
    if (!snapshot) return builder.build();
    for (const entry of snapshot.entries) {
      for (const [span, type, modifiers] of [...colouredIn(entry)].sort(([x], [y]) => x.start - y.start)) {
        const { start, end } = snapshot.range(entry, span);
        if (start.line === end.line)
          builder.push(start.line, start.character, span.end - span.start, type, modifiers);
      }
    }
    return builder.build();
  });
}
