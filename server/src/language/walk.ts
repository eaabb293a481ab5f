// Ways to go through a list.
import { LIMITS, grouped } from './limits.js';
import { Refusal } from './problem.js';
import type { List, Value, Visitor } from './values.js';

/** Visits the items until the visitor gives true, and says whether it did. */
export function some(list: List, visit: Visitor): boolean {
  const { stored } = list;
  if (stored) {
    for (let j = 0; j < stored.length; j++) if (visit(stored[j])) return true;
    return false;
  }
  const { some: own } = list;
  if (own) return own(visit);
  for (const item of list.items()) if (visit(item)) return true;
  return false;
}

export function checkItemCount(count: number | bigint): void {
  if (count <= LIMITS.items) return;
  throw new Refusal(
    'limit',
    `This needs the whole list in memory, where it may have ${grouped(LIMITS.items)} items.`,
  );
}

/** Counting may be slower than listing, so it waits until a list has proved this long. */
const COUNTED_AFTER = 10_000;

/** All items, in memory. */
export function itemsOf(list: List): readonly Value[] {
  if (list.stored) return list.stored;
  const items: Value[] = [];
  some(list, (item) => {
    const count = items.push(item);
    checkItemCount(count === COUNTED_AFTER && list.size ? list.size() : count);
  });
  return items;
}

/** The lazy list that has `size` items, each found from its index. */
export function indexedList(size: () => bigint, at: (index: bigint) => Value): List {
  function* from(first: bigint): Generator<Value> {
    for (let [index, end] = [first, size()]; index < end; index++) yield at(index);
  }
  return { size, from, items: () => from(0n), at: (index) => (index < size() ? at(index) : undefined) };
}

/** Whether errors may lie in wait in a list. The other lazy lists cannot fail. */
export const isComprehension = (value: Value): boolean =>
  value.kind === 'list' && !value.value.stored && value.value.origin?.expr.kind === 'comprehension';
