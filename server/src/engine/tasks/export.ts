// A value in another format: a statement's own for the command, or the one under the cursor for the editor.
import { problemsOf } from '../../language/evaluation/guard.js';
import type { Subject } from '../../language/evaluation/statement.js';
import type { Problem, Span } from '../../language/problem.js';
import type { Value } from '../../language/values.js';
import { isHighest } from '../../math/crystal/highest.js';
import {
  type Aspect,
  FORMATS,
  type Form,
  type Format,
  type Fragment,
  assemble,
  fragmentOf,
  lacks,
} from '../../render/export.js';
import type { ExportChoice, ExportResult } from '../../lsp/protocol.js';
import { focusOn } from './focused.js';

export function exportValue(
  { value, statement }: Subject,
  { form, name }: { form: Form; name: string },
): { fragment?: Fragment; problems: readonly Problem[] } {
  try {
    return { fragment: value && fragmentOf(value, form, name), problems: [] };
  } catch (error) {
    return { problems: problemsOf(error, statement) };
  }
}

function describe(value: Value, aspect: Aspect): string | undefined {
  if (lacks(value, aspect)) return undefined;
  if (aspect === 'value') return 'the value';
  if (aspect === 'steps')
    return value.kind === 'element' && !isHighest(value.value) ? undefined : 'the steps of Φ';
  if (value.kind === 'crystal')
    return aspect === 'graph' ? 'the crystal graph' : 'the crystal graph without 0-arrows';
  return aspect === 'graph' ? 'the graph of the classical component' : undefined;
}

const ASPECTS: readonly Aspect[] = ['value', 'steps', 'graph', 'classical'];

const choicesFor = (value: Value): ExportChoice[] =>
  ASPECTS.flatMap((aspect) => {
    const description = describe(value, aspect);
    return Object.entries(FORMATS).flatMap(([format, { title, extension, aspects }]) =>
      description && aspects.includes(aspect)
        ? [{ format: format as Format, aspect, label: title, description, extension }]
        : [],
    );
  });

/** Without a form, the forms that the value has. */
export function exportAt(
  subject: Subject,
  { cursor, form, standalone }: { cursor: Span; form?: Form; standalone?: boolean },
): ExportResult | undefined {
  const focus = focusOn(subject, cursor);
  if (!focus) return undefined;
  const { part, value, source } = focus;
  const own = part === subject.statement.expr ? subject.statement.name?.name : undefined;
  const name = own ?? (part.kind === 'name' ? part.name : 'value');
  if (!form) return { source, name, choices: choicesFor(value) };
  return { text: assemble([fragmentOf(value, form, name)], form.format, standalone ?? false) };
}
