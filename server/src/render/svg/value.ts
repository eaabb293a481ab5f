import { type Value, take } from '../../language/values.js';
import { drawTensor } from './columns.js';
import { drawPlot, drawProduct } from './formulas.js';
import { type Picture, type Room, omission, under, wrapped } from './picture.js';
import { drawRigged } from './rigged.js';
import { drawTableau } from './tableau.js';

export const HOVER_ROOM: Room = { width: 620, factors: 12, rows: 10, columns: 14, boxes: 10, partitions: 10 };
export const PANEL_ROOM: Room = { width: 380, factors: 60, rows: 40, columns: 18, boxes: 18, partitions: 40 };

const ITEMS_DRAWN = 3;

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
    case 'list': {
      const items = take(value.value, ITEMS_DRAWN + 1);
      const pictures = items
        .slice(0, ITEMS_DRAWN)
        .flatMap((item) => (item.kind !== 'list' && drawValue(item, room)) || []);
      if (pictures.length === 0 || pictures.length < Math.min(items.length, ITEMS_DRAWN)) return undefined;
      const drawn = wrapped(pictures, 36, room.width, 'middle');
      return items.length > ITEMS_DRAWN ? under([drawn, omission('… and more')], 4) : drawn;
    }
    default:
      return undefined;
  }
}
