import { binomial } from '../../sums/binomial.js';
import type { Column, Crystal } from '../../crystal/crystal.js';
import { drop, fill } from './filling.js';
import { WordCrystal } from '../../crystal/word-crystal.js';

/** σ of §3.4 on B^{k,1}, k ≤ n − 2: the involution that exchanges the nodes 0 and 1. */
export function sigmaColumn(n: number, b: Column): Column {
  const [hasOne, hasOneBar] = [b[0] === 1, b.at(-1) === -1];
  // The paper drops from b without its 1 and 1̄, which stops being an involution at k = 6.
  if (hasOne && hasOneBar) return fill(n, b.length, drop(n, b), 1);
  if (hasOne) return [...b.slice(1), -1];
  if (hasOneBar) return [1, ...b.slice(0, -1)];
  return fill(n, b.length, drop(n, b, 1));
}

/** B^{k,1} for k ≤ n − 2, with e₀ = σe₁σ and f₀ = σf₁σ. */
class ColumnCrystal extends WordCrystal {
  constructor(n: number, k: number) {
    super(n, 'column', k);
  }

  size(): bigint {
    let total = 0n;
    for (let height = this.k; height >= 0; height -= 2) total += binomial(2 * this.n, height);
    return total;
  }

  protected epsilon0(b: Column): number {
    return this.epsilon(1, sigmaColumn(this.n, b));
  }

  protected varphi0(b: Column): number {
    return this.varphi(1, sigmaColumn(this.n, b));
  }

  protected e0(b: Column): Column | undefined {
    const raised = this.e(1, sigmaColumn(this.n, b));
    return raised && sigmaColumn(this.n, raised);
  }

  protected f0(b: Column): Column | undefined {
    const lowered = this.f(1, sigmaColumn(this.n, b));
    return lowered && sigmaColumn(this.n, lowered);
  }
}

const byRank: Crystal[][] = [];

export const columnCrystal = (n: number, k: number): Crystal =>
  ((byRank[n] ??= [])[k] ??= new ColumnCrystal(n, k));
