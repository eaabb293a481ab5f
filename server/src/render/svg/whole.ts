// Pictures for export. Unlike those of hovers and the inspector, they leave nothing out.
import type { Value } from '../../language/values.js';
import { inLines } from '../lines.js';
import { shortText } from '../source.js';
import type { StepRow } from '../step-table.js';
import { type Summand, summandsOf } from '../summands.js';
import { drawColumn, drawTensor } from './columns.js';
import { drawProduct } from './formulas.js';
import {
  CELL,
  type Picture,
  type Room,
  beside,
  label,
  textAt,
  textWidth,
  under,
  wrapped,
} from './picture.js';
import { drawPartitions, drawRigged, nodeName } from './rigged.js';
import { letterAt } from './tableau.js';

export const WHOLE_ROOM: Room = {
  width: 760,
  factors: Infinity,
  rows: Infinity,
  columns: Infinity,
  boxes: 40,
  partitions: Infinity,
};

const [SIZE, SCRIPT_SIZE] = [17, 12];

function summandText(
  { sign, digits, symbol, index }: Summand,
  place: number,
): { width: number; svg: string } {
  const lead = (sign && place > 0 ? ` ${sign} ` : sign).replace('-', '−') + digits;
  const shift = symbol === 'q' ? -7 : 4;
  // A zero-width space takes the line back down, which an empty element would not.
  const script =
    index &&
    `<tspan dy="${shift}" font-size="${SCRIPT_SIZE}">${index}</tspan><tspan dy="${-shift}">&#8203;</tspan>`;
  return {
    width:
      textWidth(lead + (symbol ?? ''), SIZE) +
      textWidth(index, SCRIPT_SIZE) +
      (symbol === 'Λ' ? 3 : 0) -
      (sign && place > 0 ? 8 : 0),
    svg: lead + (symbol === 'q' ? '<tspan font-style="italic">q</tspan>' : (symbol ?? '')) + script,
  };
}

/** Each line is one text, so that the viewer's font sets the spaces. */
function drawSum(summands: readonly Summand[]): Picture {
  const lines = inLines(summands.map(summandText), WHOLE_ROOM.width).map((parts) => ({
    width: parts.reduce((sum, { width }) => sum + width, 0),
    height: 26,
    body: `<text y="19" font-size="${SIZE}" stroke="none">${parts.map(({ svg }) => svg).join('')}</text>`,
  }));
  return under(lines, 0);
}

function drawList(items: readonly Value[]): Picture {
  const pictures = items.map(drawWhole);
  if (items.length > 0 && items.every(({ kind }) => kind === 'rc')) return under(pictures, 24);
  const sign = (text: string): Picture => label(text, SIZE, 26);
  const parts = pictures.map((picture, j) =>
    j < items.length - 1 ? beside([picture, sign(',')], 2) : picture,
  );
  return wrapped([sign('{'), ...parts, sign('}')], 8, WHOLE_ROOM.width, 'middle');
}

export function drawWhole(value: Value): Picture {
  switch (value.kind) {
    case 'integer':
    case 'weight':
    case 'polynomial':
    case 'laurent':
      return drawSum(summandsOf(value));
    case 'boolean':
    case 'rational':
    case 'function':
      return label(shortText(value, Infinity), SIZE);
    case 'none':
      return label('0', SIZE);
    case 'tableau':
      return drawColumn(value.value.columns.flat(), WHOLE_ROOM);
    case 'element':
      return drawTensor(value.value, WHOLE_ROOM);
    case 'crystal':
      return drawProduct(value.value, WHOLE_ROOM);
    case 'rc':
      return drawRigged(value.value, WHOLE_ROOM);
    case 'list':
      return drawList([...value.value.items()]);
  }
}

const MAPS = { delta: 'δ', deltaTj: 'δ ∘ tj', emb: 'emb', embInv: 'emb⁻¹' };

export function drawSteps(rows: readonly StepRow[]): Picture {
  const nodes = rows[0].configuration.partitions.map((_, index) => nodeName(index + 1));
  const cells = [
    [label(''), ...nodes, { ...label('b'), width: CELL }],
    ...rows.map(({ map, configuration, letter }) => [
      { width: 44, height: 16, body: map ? textAt(0, 8, MAPS[map], 'start') : '' },
      ...drawPartitions(configuration, WHOLE_ROOM),
      { width: 30, height: CELL, body: letter ? letterAt(6, -3, letter) : '' },
    ]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].width)));
  const lines = cells.map((row) =>
    beside(
      row.map((cell, column) => ({ ...cell, width: widths[column] })),
      18,
      'start',
    ),
  );
  return under(lines, 12);
}
