// The combinatorial R-matrix (§2.3) and the local energy (§5), on one pair at a time.
import { phi, phiInv, rigged } from '../bijection/phi.js';
import { type Column, type Crystal, type Product, columnKey } from '../crystal/crystal.js';
import { lower, raise } from '../crystal/highest.js';
import type { Tensor } from '../crystal/tensor.js';
import { cocharge, theta } from '../rigged/configuration.js';

/** R(b₂ ⊗ b₁) = left ⊗ right, and H(b₂ ⊗ b₁). */
export interface Exchange {
  readonly left: Column;
  readonly right: Column;
  readonly H: number;
}

/** The cache is emptied when its entries hold about this many letters, some 20 MB. */
const CACHE_LETTERS = 1_500_000;
const LETTERS_PER_ENTRY = 25;

const cache = new Map<Crystal, Map<Crystal, Map<string, Exchange>>>();
let cachedLetters = 0;

function tableOf(left: Crystal, right: Crystal): Map<string, Exchange> {
  let row = cache.get(left);
  if (!row) cache.set(left, (row = new Map<Crystal, Map<string, Exchange>>()));
  let table = row.get(right);
  if (!table) row.set(right, (table = new Map<string, Exchange>()));
  return table;
}

export function forgetExchanges(): void {
  cache.clear();
  cachedLetters = 0;
}

/** R and H on b₂ ⊗ b₁ ∈ B₂ ⊗ B₁. R commutes with the classical operators, and H is constant under them. */
export function exchange(B2: Crystal, b2: Column, B1: Crystal, b1: Column): Exchange {
  const key = columnKey(b2) + columnKey(b1);
  const known = tableOf(B2, B1).get(key);
  if (known) return known;

  const { cartan } = B1;
  const { end, route } = raise({ cartan, factors: [B2, B1], columns: [b2, b1] });
  let result: Exchange;
  if (route.length === 0) result = exchangeHighest(end);
  else {
    const { left, right, H } = exchange(B2, end.columns[0], B1, end.columns[1]);
    const columns =
      B1 === B2 ? [b2, b1] : lower({ cartan, factors: [B1, B2], columns: [left, right] }, route).columns;
    result = { left: columns[0], right: columns[1], H };
  }
  cachedLetters += key.length + LETTERS_PER_ENTRY;
  if (cachedLetters > CACHE_LETTERS) forgetExchanges();
  tableOf(B2, B1).set(key, result);
  return result;
}

/** R is the identity on rigged configurations (Proposition 5.6), and D = H + D₁ + D₂∘R is the cocharge. */
function exchangeHighest(path: Tensor): Exchange {
  const [B2, B1] = path.factors;
  const x = phiInv(path);
  const [left, right] = B1 === B2 ? path.columns : phi(rigged([B1, B2], x)).columns;
  return { left, right, H: cocharge(theta(x)) - B1.energy(path.columns[1]) - B2.energy(right) };
}

/** Exchanges the factors at j and j + 1, counted from the left, in place. */
function swap(factors: Crystal[], columns: Column[], j: number): void {
  const { left, right } = exchange(factors[j], columns[j], factors[j + 1], columns[j + 1]);
  [factors[j], factors[j + 1]] = [factors[j + 1], factors[j]];
  [columns[j], columns[j + 1]] = [left, right];
}

/** Rᵢ, on the i-th and (i + 1)-th factors from the right. */
export function R(b: Tensor, i: number): Tensor {
  const [factors, columns] = [b.factors.slice(), b.columns.slice()];
  swap(factors, columns, factors.length - i - 1);
  return { cartan: b.cartan, factors, columns };
}

/** Hᵢ, on the i-th and (i + 1)-th factors from the right. */
export function H({ factors, columns }: Tensor, i: number): number {
  const j = factors.length - i - 1;
  return exchange(factors[j], columns[j], factors[j + 1], columns[j + 1]).H;
}

/** Carries b by R-matrices into a product that has the same factors in another order. */
export function reorder(b: Tensor, target: Product): Tensor {
  const [factors, columns] = [b.factors.slice(), b.columns.slice()];
  target.factors.forEach((crystal, place) => {
    for (let j = factors.indexOf(crystal, place); j > place; j--) swap(factors, columns, j - 1);
  });
  return { cartan: b.cartan, factors, columns };
}
