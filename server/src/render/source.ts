// Values as source text that parses back to an equal value.
import { clipped, columnText, elementText, productText, termText, weightText } from '../language/notation.js';
import type { Value } from '../language/values.js';
import type { RiggedConfiguration } from '../math/rigged/configuration.js';

export const partitionsText = ({ partitions }: RiggedConfiguration): string =>
  partitions
    .map((strings) => `(${strings.map(({ length, rigging }) => `${length}:${rigging}`).join(', ')})`)
    .join(' ');

/** In pieces, so that a long value can be streamed or cut short without being written whole. */
export function* sourcePieces(value: Value): Generator<string, void, void> {
  switch (value.kind) {
    case 'integer':
    case 'boolean':
      return yield String(value.value);
    case 'none':
      return yield 'none';
    case 'weight':
      return yield weightText(value.value);
    case 'tableau':
      return yield columnText(value.value.columns.flat(), 'kn');
    case 'crystal':
      return yield productText(value.value);
    case 'polynomial': {
      const coefficients = value.value;
      if (coefficients.length === 0) yield '0';
      for (let d = coefficients.length - 1; d >= 0; d--) {
        const symbol = d > 1 ? `q^${d}` : d === 1 ? 'q' : '';
        if (coefficients[d]) yield termText(coefficients[d], symbol, d === coefficients.length - 1);
      }
      return;
    }
    case 'element': {
      const { factors, tableaux } = value.value;
      if (factors.length === 0) yield '[1]^0';
      for (let j = 0; j < factors.length; j++)
        yield (j > 0 ? ' ⊗ ' : '') + elementText(factors[j], tableaux[j]);
      return;
    }
    case 'rc':
      return yield `rc(${productText(value.value)}) { ${partitionsText(value.value)} }`;
    case 'list':
      return yield* joined('{', value.value.items(), sourcePieces, ', ', '}');
  }
}

export function* joined<T>(
  opener: string,
  items: Iterable<T>,
  pieces: (item: T) => Iterable<string>,
  separator: string,
  closer: string,
): Generator<string, void, void> {
  yield opener;
  let first = true;
  for (const item of items) {
    if (!first) yield separator;
    first = false;
    yield* pieces(item);
  }
  yield closer;
}

/** The source text, cut with “…” after `most` characters. */
export function shortText(value: Value, most: number): string {
  let text = '';
  for (const piece of sourcePieces(value)) if ((text += piece).length > most) break;
  return clipped(text, most);
}

/** The whole source text, unless it has more than `most` characters. */
export function wholeText(value: Value, most: number): string | undefined {
  const text = shortText(value, most);
  return text.endsWith('…') ? undefined : text;
}
