import type { Value } from '../../language/values.js';
import { drawTensor } from './columns.js';
import { drawPlot, drawProduct } from './formulas.js';
import type { Picture, Room } from './picture.js';
import { drawRigged } from './rigged.js';
import { drawTableau } from './tableau.js';

export const HOVER_ROOM: Room = { width: 620, factors: 12, rows: 10, columns: 14, boxes: 10, partitions: 10 };
export const PANEL_ROOM: Room = { width: 380, factors: 60, rows: 40, columns: 18, boxes: 18, partitions: 40 };

/** `undefined` for a value that its text shows best. */
export function drawValue(value: Value, room: Room): Picture | undefined {
  switch (value.kind) {
    case 'element':
      return drawTensor(value.value, room);
    case 'tableau':
      return drawTableau(value.value.columns, room);
    case 'rc':
      return drawRigged(value.value, room);
    case 'crystal':
      return drawProduct(value.value, room);
    case 'polynomial':
      return value.value.length > 1 ? drawPlot(value.value) : undefined;
    case 'laurent':
      return drawPlot(value.value.coefficients, value.value.lowest);
    default:
      return undefined;
  }
}
