// Values as source text that parses back to an equal value.
import { clipped, elementText, knText, riggingText, productText, termText, weightText } from './notation.js';
import type { Laurent } from './numbers.js';
import type { Value } from './values.js';
import { isHighestRigged } from '../math/rigged/operators.js';
import type { RiggedConfiguration } from '../math/rigged/configuration.js';

export const partitionsText = ({ partitions }: RiggedConfiguration): string =>
  partitions
    .map(
      (strings) =>
        `(${strings.map(({ length, rigging }) => `${length}:${riggingText(rigging)}`).join(', ')})`,
    )
    .join(' ');

function* terms({ lowest, coefficients }: Laurent): Generator<string, void, void> {
  if (coefficients.length === 0) yield '0';
  for (let j = coefficients.length - 1; j >= 0; j--) {
    const d = lowest + j;
    const symbol = d === 0 ? '' : d === 1 ? 'q' : `q^${d}`;
    if (coefficients[j]) yield termText(coefficients[j], symbol, j === coefficients.length - 1);
  }
}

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
      return yield knText(value.value);
    case 'crystal':
      return yield productText(value.value);
    case 'rational':
      return yield `${value.value.numerator}/${value.value.denominator}`;
    case 'polynomial':
      return yield* terms({ lowest: 0, coefficients: value.value });
    case 'laurent':
      return yield* terms(value.value);
    case 'function':
      return yield value.value.source.slice(value.value.expr.start, value.value.expr.end);
    case 'element': {
      const { factors, tableaux } = value.value;
      if (factors.length === 0) yield '[1]^0';
      for (let j = 0; j < factors.length; j++)
        yield (j > 0 ? ' ⊗ ' : '') + elementText(factors[j], tableaux[j]);
      return;
    }
    case 'rc':
      return yield `${isHighestRigged(value.value) ? 'rc' : 'urc'}(${productText(value.value)}) { ${partitionsText(value.value)} }`;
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
