import { grouped } from '../../language/limits.js';
import type { Column, Crystal, Letter } from '../../math/crystal/crystal.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import {
  CELL,
  type Picture,
  type Room,
  beside,
  box,
  label,
  line,
  omission,
  textAt,
  textWidth,
  under,
  wrapped,
} from './picture.js';

const TENSOR_SIGN: Picture = {
  width: 11,
  height: 11,
  body: '<circle cx="5.5" cy="5.5" r="5" fill="none"/><path d="M2 2L9 9M9 2L2 9"/>',
};

/** The bar is a drawn line: fonts place a combining one badly. */
export function letterAt(x: number, y: number, letter: Letter): string {
  const digits = String(Math.abs(letter));
  const half = digits.length * 4;
  return (
    textAt(x, y + CELL / 2 + 1, digits, 'middle') + (letter < 0 ? line(x - half, y + 4, x + half, y + 4) : '')
  );
}

/** `null` is a box whose letter is not known yet. The box at `marked` gets the class `fresh`. */
export function drawColumn(column: readonly (Letter | null)[], room: Room, marked = -1): Picture {
  if (column.length === 0) return label('∅');
  const width = Math.max(CELL, ...column.map((letter) => textWidth(String(Math.abs(letter ?? 0))) + 7));
  const shortened = column.length > room.rows;
  const rows = Math.min(column.length, room.rows);
  const gap = shortened ? rows >> 1 : rows;
  let body = '';
  for (let row = 0; row < rows; row++) {
    const index = row < gap ? row : column.length - rows + row;
    const letter = column[index];
    if (row === gap) body += box(0, row * CELL, width) + textAt(width / 2, (row + 0.5) * CELL, '⋮', 'middle');
    else {
      body += box(0, row * CELL, width, index === marked ? 'fresh' : letter === null ? 'unknown' : '');
      if (letter !== null) body += letterAt(width / 2, row * CELL, letter);
    }
  }
  return { width, height: rows * CELL, body, shortened };
}

/** A spinor and a hatted column can hold the same letters, so these say which they are. */
export function captioned(column: Picture, { family }: Crystal): Picture {
  if (family === 'column') return column;
  const caption = label(family === 'spinor' ? 'spin' : family, 11, 13);
  return under([{ ...caption, body: '' }, column, caption], 0, 'middle');
}

/** Joins factors by ⊗, breaking lines before the sign. */
export const tensorOf = (factors: readonly Picture[], room: Room): Picture =>
  wrapped(
    factors.map((factor, j) => (j > 0 ? beside([TENSOR_SIGN, factor], 6) : factor)),
    6,
    room.width,
    'middle',
  );

export function drawTensor({ factors, columns }: Tensor, room: Room): Picture {
  const draw = (column: Column, j: number): Picture => captioned(drawColumn(column, room), factors[j]);
  if (columns.length === 0) return label('∅');
  if (columns.length <= room.factors) return tensorOf(columns.map(draw), room);
  const kept = (room.factors >> 1) - 1;
  const tail = columns.length - kept;
  const middle = omission(`… ${grouped(tail - kept)} more …`);
  return tensorOf(
    [...columns.slice(0, kept).map(draw), middle, ...columns.slice(tail).map((c, j) => draw(c, tail + j))],
    room,
  );
}
