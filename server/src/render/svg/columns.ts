import { grouped } from '../../language/limits.js';
import type { Column, Crystal } from '../../math/crystal/crystal.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import { type Picture, type Room, beside, label, omission, under, wrapped } from './picture.js';
import { type Cell, drawTableau } from './tableau.js';

const TENSOR_SIGN: Picture = {
  width: 11,
  height: 11,
  body: '<circle cx="5.5" cy="5.5" r="5" fill="none"/><path d="M2 2L9 9M9 2L2 9"/>',
};

export const drawColumn = (column: readonly Cell[], room: Room, marked = -1): Picture =>
  drawTableau([column], room, { marked: { column: 0, row: marked } });

/** A hatted column can hold the same letters as another, so it says what it is. */
export function captioned(column: Picture, { family }: Crystal): Picture {
  if (family === 'column' || family === 'spinor') return column;
  const caption = label(family, 11, 13);
  return under([{ ...caption, body: '' }, column, caption], 0, 'middle');
}

/** The cells are in the order of a tableau's letters, and `marked` is an index into them. */
export function drawFactor(crystal: Crystal, cells: readonly Cell[], room: Room, marked = -1): Picture {
  const style = { half: crystal.family === 'spinor', marked: { column: 0, row: marked } };
  return captioned(drawTableau([cells], room, style), crystal);
}

/** Joins factors by ⊗, breaking lines before the sign. */
export const tensorOf = (factors: readonly Picture[], room: Room): Picture =>
  wrapped(
    factors.map((factor, j) => (j > 0 ? beside([TENSOR_SIGN, factor], 6) : factor)),
    6,
    room.width,
    'middle',
  );

export function drawTensor({ factors, tableaux }: Tensor, room: Room): Picture {
  const draw = (column: Column, j: number): Picture => drawFactor(factors[j], column, room);
  if (tableaux.length === 0) return label('∅');
  if (tableaux.length <= room.factors) return tensorOf(tableaux.map(draw), room);
  const kept = (room.factors >> 1) - 1;
  const tail = tableaux.length - kept;
  const middle = omission(`… ${grouped(tail - kept)} more …`);
  return tensorOf(
    [...tableaux.slice(0, kept).map(draw), middle, ...tableaux.slice(tail).map((c, j) => draw(c, tail + j))],
    room,
  );
}
