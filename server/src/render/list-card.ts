// The hover of a list: its first items, or the first rows of a table.
import { clipped } from '../language/notation.js';
import { type List, listValue, take } from '../language/values.js';
import { type Card, MOST_TEXT, pictureOf } from './card.js';
import { lengthOf, lengthText } from './length.js';
import { shortText } from './source.js';
import { type Picture, beside, label, omission, wrapped } from './svg/picture.js';
import { HOVER_ROOM } from './svg/value.js';
import { tableOf } from './table.js';

const [ITEMS_DRAWN, ROWS_SHOWN, COLUMNS_SHOWN] = [3, 6, 6];

/** Each has its number, or neighbours would run into each other. */
function firstItems(list: List): Picture | undefined {
  const items = take(list, ITEMS_DRAWN + 1);
  const pictures = items.slice(0, ITEMS_DRAWN).flatMap((item) => pictureOf(item) ?? []);
  if (pictures.length === 0 || pictures.length < Math.min(items.length, ITEMS_DRAWN)) return undefined;
  const numbered = pictures.map((picture, j) => beside([label(`${j + 1}.`, 12), picture], 6));
  return wrapped(
    items.length > ITEMS_DRAWN ? [...numbered, omission('…')] : numbered,
    32,
    HOVER_ROOM.width,
    'middle',
  );
}

export function listCard(list: List): Card {
  const length = lengthOf(list);
  const table = list.heads && list.heads.length <= COLUMNS_SHOWN ? tableOf(list, ROWS_SHOWN) : undefined;
  if (table?.heads && table.rows.length > 0) {
    const rows = table.rows.map((row) => row.map((cell) => shortText(cell, 60)));
    const heads = table.heads.map((head) => clipped(head));
    return {
      table: [heads, ...rows, ...(table.more ? [heads.map(() => '…')] : [])],
      title: `Table of ${lengthText(length, 'row')}`,
    };
  }
  return {
    exhibits: [{ picture: firstItems(list), text: shortText(listValue(list), MOST_TEXT) }],
    title: `List of ${lengthText(length, 'item')}`,
  };
}
