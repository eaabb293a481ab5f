// Reads the notation of tables.ts.
const compiled = new Map();

/** The value of an expression in the parameters. */
export function valueOf(formula, parameters) {
  if (!compiled.has(formula)) {
    const helpers = 'const even = (x) => x % 2 === 0, odd = (x) => x % 2 !== 0, d = l - r + 1;';
    compiled.set(formula, new Function('{ n, k, K, l, r, a, b, p, q }', `${helpers} return ${formula};`));
  }
  return compiled.get(formula)(parameters);
}

function run(segment, parameters) {
  const [from, to] = segment
    .split('..')
    .map((end) => valueOf(end.replace('~', ''), parameters) * (end.includes('~') ? -1 : 1));
  if (!Number.isInteger(from) || !Number.isInteger(to)) return [NaN];
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, j) => from + j);
}

/** The two columns of a formula. Letters past n − 1 stand for the alternating n and n̄, which start with `first`. */
export function columnsOf(formula, parameters, first = parameters.n) {
  return formula.split('⊗').map((column) => {
    let next = -first;
    const letters = column.split('|').flatMap((segment) => run(segment, parameters));
    return letters.map((letter) => (Math.abs(letter) >= parameters.n ? (next = -next) : letter));
  });
}

export const upTo = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, j) => first + j);

/** Every choice of a case's parameters, within its printed ranges, that gives heights 1 ≤ k′ ≤ k ≤ n − 2. */
export function* instances({ pair, ranges }, n) {
  const free = (name, values) => (new RegExp(`\\b${name}\\b`).test(pair) ? values : [undefined]);
  for (const k of upTo(1, n - 2))
    for (const a of free('a', upTo(Math.ceil(k / 2), k)))
      for (const l of upTo(0, k))
        for (const r of free('r', upTo(Math.max(1, 2 * l + 1 - k), l + 1)))
          for (const p of free('p', upTo(1, n + (k >> 1))))
            for (const q of free('q', upTo(1, n + 1))) {
              const parameters = { n, k, l, r, a, b: 2 * a - k + 1, p, q };
              if (!valueOf(ranges, parameters)) continue;
              for (const first of p >= n ? [n, -n] : [n]) {
                const columns = columnsOf(pair, parameters, first);
                const K = columns[0].length;
                if (K >= 1 && K <= k) yield { parameters: { ...parameters, K }, first, columns };
              }
            }
}
