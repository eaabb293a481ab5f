import { untwisted } from '../cartan/affine.js';
import { zeros } from '../cartan/cartan.js';
import { M } from './fermionic.js';
import { type Polynomial, trim } from './polynomial.js';

/**
 * The Kostka–Foulkes polynomial K_{λμ}(q) of two partitions of one number, without parts 0. It is
 * q^{n(μ)} M(B, λ)(1/q) in type A, with B the product of the B^{1,μᵢ}.
 */
export function kostka(shape: readonly number[], content: readonly number[]): Polynomial {
  const n = Math.max(1, shape.length - 1);
  const lambda = zeros(n).map((_, a) => (shape[a] ?? 0) - (shape[a + 1] ?? 0));
  const counts = new Map<number, number>();
  for (const part of content.toReversed()) counts.set(part, (counts.get(part) ?? 0) + 1);
  const L = [...counts].map(([width, count]) => ({ width, weight: zeros(n).fill(count, 0, 1) }));
  const cocharges = M(untwisted('A', n), L, lambda);
  if (cocharges.length === 0) return [];
  const degree = content.reduce((total, part, i) => total + i * part, 0);
  return trim(Array.from({ length: degree + 1 }, (_, d) => cocharges[degree - d] ?? 0n));
}
