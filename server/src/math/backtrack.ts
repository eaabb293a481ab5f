/**
 * Lists sequences depth first, without recursion. `choices` gives what may follow a prefix, or
 * `undefined` once the prefix is complete. The yielded array is reused: copy it to keep it.
 */
export function* backtrack<T>(
  choices: (prefix: readonly T[]) => Iterable<T> | undefined,
): Generator<readonly T[]> {
  const prefix: T[] = [];
  const open: Iterator<T>[] = [];
  for (;;) {
    const options = choices(prefix);
    if (options) open.push(options[Symbol.iterator]());
    else yield prefix;
    for (;;) {
      if (open.length === 0) return;
      if (prefix.length === open.length) prefix.pop();
      const next = open[open.length - 1].next();
      if (!next.done) {
        prefix.push(next.value);
        break;
      }
      open.pop();
    }
  }
}

/** The integers from `first` to `last` inclusive; empty when `last < first`. */
export function interval(first: number, last: number): number[] {
  const integers: number[] = [];
  for (let i = first; i <= last; i++) integers.push(i);
  return integers;
}
