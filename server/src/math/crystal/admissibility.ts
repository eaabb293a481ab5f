import type { Column, Family } from './crystal.js';
import { drop } from '../types/d/filling.js';
import { distance, mayStandAbove } from '../types/d/letters.js';

/** What a column is meant to be: an element of one of the families, or a Kashiwara–Nakashima column. */
export type ColumnForm = Family | 'kn';

/** A broken rule. `index` and `other` count entries from the top, from 0. */
export type ColumnViolation =
  | { rule: 'alphabet' | 'order' | 'parity'; index: number }
  | { rule: 'spinor-pair'; index: number; other: number }
  | { rule: 'distance'; index: number; other: number; distance: number }
  | { rule: 'height'; least: number; most: number };

export const inAlphabet = (n: number, letter: number): boolean => letter !== 0 && Math.abs(letter) <= n;

export function allowedHeights(n: number, form: ColumnForm): { least: number; most: number } {
  const least = { column: 1, spinor: n, hat: n - 1, hatbar: n, kn: 0 }[form];
  return { least, most: form === 'column' ? n - 2 : n };
}

const orderBreak = (n: number, column: Column): number =>
  column.findIndex((letter, j) => j > 0 && !mayStandAbove(n, column[j - 1], letter));

/** Whether the letters are in order only when they are read from the bottom up. */
export const isUpsideDown = (n: number, column: Column): boolean =>
  orderBreak(n, column) >= 0 && orderBreak(n, column.toReversed()) < 0;

/** The first of the conditions (3.1) to (3.3) that the column breaks, if any. */
export function checkColumn(n: number, form: ColumnForm, column: Column): ColumnViolation | undefined {
  const foreign = column.findIndex((letter) => !inAlphabet(n, letter));
  if (foreign >= 0) return { rule: 'alphabet', index: foreign };

  const { least, most } = allowedHeights(n, form);
  if (column.length < least || column.length > most) return { rule: 'height', least, most };

  const misplaced = orderBreak(n, column);
  if (misplaced >= 0) return { rule: 'order', index: misplaced };

  if (form === 'spinor') return checkSpinorPairs(column);
  if (form === 'kn') return checkDistances(n, column);
  const index = column.length === n ? parityBreak(n, column, form === 'hatbar') : -1;
  return index >= 0 ? { rule: 'parity', index } : undefined;
}

/**
 * The index of the first n or n̄ that breaks (3.2) in a column of height n, or −1. The condition tells
 * B(ωₙ) from B(ω̄ₙ), so it binds only a column from which nothing drops. §3.4 asks it of every column,
 * but that set is too small for Theorem 3.3: see docs/conventions.md.
 */
export function parityBreak(n: number, column: Column, barred: boolean): number {
  if (drop(n, column).length < n) return -1;
  const onEvenPlace = barred ? -n : n;
  return column.findIndex(
    (letter, index) => letter === ((n - index - 1) % 2 === 0 ? -onEvenPlace : onEvenPlace),
  );
}

function checkSpinorPairs(column: Column): ColumnViolation | undefined {
  const index = column.findIndex((letter, j) => column.lastIndexOf(-letter, j) >= 0);
  return index >= 0 ? { rule: 'spinor-pair', index, other: column.indexOf(-column[index]) } : undefined;
}

function checkDistances(n: number, column: Column): ColumnViolation | undefined {
  for (const [other, p] of column.entries()) {
    const apart = p > 0 && p < n ? distance(column, p) : undefined;
    if (apart !== undefined && apart > p) {
      return { rule: 'distance', index: column.indexOf(-p), other, distance: apart };
    }
  }
  return undefined;
}
