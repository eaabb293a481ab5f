// Pictures for export. Unlike those of hovers and the inspector, they leave nothing out.
import type { List, Value } from '../../language/values.js';
import { shortText } from '../source.js';
import { summandsOf } from '../summands.js';
import { type Table, tableOf } from '../table.js';
import { drawTensor } from './columns.js';
import { drawProduct } from './formulas.js';
import {
  CELL,
  type Picture,
  type Room,
  beside,
  inGrid,
  label,
  line,
  textAt,
  under,
  wrapped,
} from './picture.js';
import { drawRigged } from './rigged.js';
import { FORMULA_SIZE, drawSum } from './sums.js';
import { drawTableau } from './tableau.js';

export const WHOLE_ROOM: Room = {
  width: 760,
  factors: Infinity,
  rows: Infinity,
  columns: Infinity,
  boxes: 40,
  partitions: Infinity,
};

function drawList(list: List, room: Room): Picture {
  const items = [...list.items()];
  const pictures = items.map((item) => drawInline(item, room));
  if (items.length > 0 && items.every(({ kind }) => kind === 'rc')) return under(pictures, 24);
  const sign = (text: string): Picture => label(text, FORMULA_SIZE, 26);
  const parts = pictures.map((picture, j) =>
    j < items.length - 1 ? beside([picture, sign(',')], 2) : picture,
  );
  return wrapped([sign('{'), ...parts, sign('}')], 8, room.width, 'middle');
}

const drawHead = (text: string): Picture => ({
  ...label(text, 14),
  body: textAt(0, CELL / 2, text, 'start', 14),
});

function drawTable({ heads, rows }: Table): Picture {
  const room = { ...WHOLE_ROOM, width: 480 };
  const top = heads ? [heads.map(drawHead)] : [];
  const lines = inGrid(
    [...top, ...rows.map((row) => row.map((cell) => drawInline(cell, room)))],
    24,
    'middle',
  );
  const rule = { width: lines[0].width, height: 0, body: line(0, 0, lines[0].width, 0) };
  return under(
    [rule, ...lines.slice(0, top.length), ...top.map(() => rule), ...lines.slice(top.length), rule],
    6,
  );
}

/** Any value, also one that its text would show as well. */
export function drawInline(value: Value, room: Room): Picture {
  switch (value.kind) {
    case 'integer':
    case 'rational':
    case 'laurent':
    case 'weight':
    case 'polynomial':
      return drawSum(summandsOf(value), room.width);
    case 'boolean':
    case 'function':
      return label(shortText(value, Infinity), FORMULA_SIZE);
    case 'none':
      return label('0', FORMULA_SIZE);
    case 'tableau':
      return drawTableau(value.value.columns, room);
    case 'element':
      return drawTensor(value.value, room);
    case 'crystal':
      return drawProduct(value.value, room);
    case 'rc':
      return drawRigged(value.value, room);
    case 'list':
      return drawList(value.value, room);
  }
}

export function drawWhole(value: Value): Picture {
  const table = value.kind === 'list' && tableOf(value.value, Infinity);
  return table ? drawTable(table) : drawInline(value, WHOLE_ROOM);
}
