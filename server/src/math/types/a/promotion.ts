// Promotion, the map of a rectangle that turns the Dynkin diagram by one node.
import type { Crystal, Tableau } from '../../crystal/crystal.js';

/** Each letter n + 1 is taken out, its hole slides to the upper left, and then every letter grows by 1. */
export function promote({ algebra, height }: Crystal, b: Tableau): Tableau {
  const slid = b.slice();
  for (let start = height - 1; start < b.length; start += height) {
    if (b[start] <= algebra.rank) continue;
    for (let hole = start; ;) {
      const above = hole % height > 0 ? slid[hole - 1] : 0;
      const left = hole >= height ? slid[hole - height] : 0;
      slid[hole] = Math.max(above, left);
      if (slid[hole] === 0) break;
      hole -= above >= left ? 1 : height;
    }
  }
  return slid.map((letter) => letter + 1);
}

/** The rectangle turned by half a turn, with i and n + 2 − i exchanged. */
const turned = ({ algebra }: Crystal, b: Tableau): Tableau =>
  b.map((letter) => algebra.rank + 2 - letter).reverse();

export const demote = (crystal: Crystal, b: Tableau): Tableau =>
  turned(crystal, promote(crystal, turned(crystal, b)));
