// How the literature draws a rigged partition, for SVG and LaTeX alike.
import type { Cartan } from '../math/cartan/cartan.js';

/**
 * The width of the boxes of ν⁽ᵃ⁾. In an untwisted diagram that ends in a double bond, those of the last node
 * are as wide as its root is long: half in Bₙ⁽¹⁾ and double in Cₙ⁽¹⁾.
 */
export function boxWidth(cartan: Cartan, a: number): number {
  if (a < cartan.rank || cartan.kac.twist > 1) return 1;
  const [forth, back] = [cartan.entry(a - 1, a), cartan.entry(a, a - 1)];
  return forth * back === 2 ? forth / back : 1;
}

/** A rigging or a vacancy number, which may be a half. One too large to be held exactly is not shown rounded. */
export function stringNumber(value: number): string {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value < 0 ? '-…' : '…';
  return Number.isInteger(value) ? String(value) : `${2 * value}/2`;
}
