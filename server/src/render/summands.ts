// A number, weight or polynomial as the terms of a sum, for the formats that typeset it.
import { asLaurent } from '../language/numbers.js';
import type { ValueOf } from '../language/values.js';

export interface Summand {
  /** Empty before a positive first term, and in the later parts of a long number. */
  readonly sign: '' | '+' | '-';
  readonly digits: string;
  readonly symbol?: 'q' | 'Λ';
  /** The exponent of q, or the node of Λ. */
  readonly index: string;
}

/** A longer number comes in parts, so that a line can break inside it. */
const MOST_DIGITS = 40;

export function summandsOf(value: ValueOf<'integer' | 'weight' | 'polynomial' | 'laurent'>): Summand[] {
  const { lowest, coefficients } = asLaurent(value) ?? { lowest: 0, coefficients: value.value as bigint[] };
  const terms: [bigint, Summand['symbol'], number | ''][] =
    value.kind === 'integer'
      ? [[value.value, undefined, '']]
      : coefficients.map((c, j) =>
          value.kind === 'weight'
            ? [c, 'Λ', j + 1]
            : [c, lowest + j === 0 ? undefined : 'q', [0, 1].includes(lowest + j) ? '' : lowest + j],
        );
  if (value.kind !== 'weight') terms.reverse();
  const summands = terms
    .filter(([c]) => c !== 0n)
    .flatMap(([c, symbol, index], j) => {
      const digits = String(c).replace('-', '');
      const parts =
        symbol && digits === '1' ? [''] : (digits.match(new RegExp(`.{1,${MOST_DIGITS}}`, 'g')) ?? []);
      return parts.map((part, at): Summand => ({
        sign: at > 0 ? '' : c < 0n ? '-' : j > 0 ? '+' : '',
        digits: part,
        ...(at === parts.length - 1 ? { symbol, index: String(index) } : { index: '' }),
      }));
    });
  return summands.length > 0 ? summands : [{ sign: '', digits: '0', index: '' }];
}
