import { Refusal } from '../problem.js';
import { asList } from '../sets.js';
import { KIND_NAMES, type Value, contains, equals } from '../values.js';
import { capitalized } from '../notation.js';

export function compare(symbol: string, left: Value, right: Value): boolean {
  if (symbol === 'in' || symbol === 'not in') {
    const list = asList(right);
    if (list) return contains(list, left) === (symbol === 'in');
    const message = `“${symbol}” needs a list or a crystal on its right, not ${KIND_NAMES[right.kind]}.`;
    throw new Refusal('wrong-arguments', message, { argument: 1 });
  }
  if (symbol === '==' || symbol === '!=') {
    const same = equals(left, right);
    if (same !== undefined) return same === (symbol === '==');
    const message = `${capitalized(KIND_NAMES[left.kind])} cannot be compared with ${KIND_NAMES[right.kind]}.`;
    throw new Refusal('wrong-arguments', message);
  }
  if (left.kind !== 'integer' || right.kind !== 'integer') {
    const argument = left.kind === 'integer' ? 1 : 0;
    const message = `“${symbol}” compares integers, and this is ${KIND_NAMES[[left, right][argument].kind]}.`;
    throw new Refusal('wrong-arguments', message, { argument });
  }
  if (left.value === right.value) return symbol.endsWith('=');
  return left.value < right.value === symbol.startsWith('<');
}
