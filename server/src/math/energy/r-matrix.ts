// The combinatorial R-matrix (§2.3) and the local energy (§5), on one pair at a time.
import { phi, phiInv, rigged } from '../bijection/phi.js';
import { type Tableau, type Crystal, type Product, tableauKey } from '../crystal/crystal.js';
import { lower, raise } from '../crystal/highest.js';
import type { Tensor } from '../crystal/tensor.js';
import { cocharge, theta } from '../rigged/configuration.js';

/** R(b₂ ⊗ b₁) = left ⊗ right, and H(b₂ ⊗ b₁). */
export interface Exchange {
  readonly left: Tableau;
  readonly right: Tableau;
  readonly H: number;
}

/** The cache is emptied when its entries hold about this many letters, some 20 MB. */
const CACHE_LETTERS = 1_500_000;
const LETTERS_PER_ENTRY = 25;

type Table = Map<string | number, Exchange>;

const cache = new Map<Crystal, Map<Crystal, Table>>();
let latest: { left: Crystal; right: Crystal; table: Table } | undefined;
let cachedLetters = 0;

function tableOf(left: Crystal, right: Crystal): Table {
  if (latest?.left === left && latest.right === right) return latest.table;
  let row = cache.get(left);
  if (!row) cache.set(left, (row = new Map<Crystal, Table>()));
  let table = row.get(right);
  if (!table) row.set(right, (table = new Map<string | number, Exchange>()));
  latest = { left, right, table };
  return table;
}

/** A few letters of a small alphabet fit into an integer, which is much quicker to look up than a string. */
function keyOf(n: number, b2: Tableau, b1: Tableau): string | number {
  const bits = 32 - Math.clz32(2 * n + 2);
  if (bits * (b2.length + b1.length) > 30) return tableauKey(b2) + tableauKey(b1);
  let key = 0;
  for (let j = 0; j < b2.length; j++) key = (key << bits) | (Math.min(b2[j], n + 2) + n);
  for (let j = 0; j < b1.length; j++) key = (key << bits) | (Math.min(b1[j], n + 2) + n);
  return key;
}

export function forgetExchanges(): void {
  latest = undefined;
  cache.clear();
  cachedLetters = 0;
}

/** R and H on b₂ ⊗ b₁ ∈ B₂ ⊗ B₁. */
export function exchange(B2: Crystal, b2: Tableau, B1: Crystal, b1: Tableau): Exchange {
  const key = keyOf(B1.algebra.rank, b2, b1);
  const known = tableOf(B2, B1).get(key);
  if (known) return known;

  const result = exchangeAfresh(B2, b2, B1, b1);
  cachedLetters += b2.length + b1.length + LETTERS_PER_ENTRY;
  if (cachedLetters > CACHE_LETTERS) forgetExchanges();
  tableOf(B2, B1).set(key, result);
  return result;
}

/** R commutes with the classical operators, and H is constant under them. Only the highest pair is cached. */
export function exchangeAfresh(B2: Crystal, b2: Tableau, B1: Crystal, b1: Tableau): Exchange {
  const { algebra } = B1;
  const { end, route } = raise({ algebra, factors: [B2, B1], tableaux: [b2, b1] });
  if (route.length === 0) return exchangeHighest(end);
  const { left, right, H } = exchange(B2, end.tableaux[0], B1, end.tableaux[1]);
  if (B1 === B2) return { left: b2, right: b1, H };
  const { tableaux } = lower({ algebra, factors: [B1, B2], tableaux: [left, right] }, route);
  return { left: tableaux[0], right: tableaux[1], H };
}

/** R is the identity on rigged configurations (Proposition 5.6), and D = H + D₁ + D₂∘R is the cocharge. */
function exchangeHighest(path: Tensor): Exchange {
  const [B2, B1] = path.factors;
  const x = phiInv(path);
  const [left, right] =
    B1 === B2
      ? path.tableaux
      : phi(rigged({ algebra: path.algebra, factors: [B1, B2] }, x.partitions)).tableaux;
  return { left, right, H: cocharge(theta(x)) - B1.energy(path.tableaux[1]) - B2.energy(right) };
}

/** Exchanges the factors at j and j + 1, counted from the left, in place. */
function swap(factors: Crystal[], tableaux: Tableau[], j: number): void {
  const { left, right } = exchange(factors[j], tableaux[j], factors[j + 1], tableaux[j + 1]);
  [factors[j], factors[j + 1]] = [factors[j + 1], factors[j]];
  [tableaux[j], tableaux[j + 1]] = [left, right];
}

/** Rᵢ, on the i-th and (i + 1)-th factors from the right. */
export function R(b: Tensor, i: number): Tensor {
  const [factors, tableaux] = [b.factors.slice(), b.tableaux.slice()];
  swap(factors, tableaux, factors.length - i - 1);
  return { algebra: b.algebra, factors, tableaux };
}

/** Hᵢ, on the i-th and (i + 1)-th factors from the right. */
export function H({ factors, tableaux }: Tensor, i: number): number {
  const j = factors.length - i - 1;
  return exchange(factors[j], tableaux[j], factors[j + 1], tableaux[j + 1]).H;
}

/** Carries b by R-matrices into a product that has the same factors in another order. */
export function reorder(b: Tensor, target: Product): Tensor {
  const [factors, tableaux] = [b.factors.slice(), b.tableaux.slice()];
  target.factors.forEach((crystal, place) => {
    for (let j = factors.indexOf(crystal, place); j > place; j--) swap(factors, tableaux, j - 1);
  });
  return { algebra: b.algebra, factors, tableaux };
}
