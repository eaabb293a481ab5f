// Rigged configurations as the paper draws them: vacancy numbers on the left, riggings on the right.
import { grouped } from '../../language/limits.js';
import {
  type RiggedConfiguration,
  type RiggedPartition,
  vacancies,
} from '../../math/rigged/configuration.js';
import {
  type Picture,
  type Room,
  label,
  line,
  omission,
  textAt,
  textWidth,
  under,
  wrapped,
} from './picture.js';

const BOX = 16;
const NUMBER_SIZE = 14;

/** A string to single out. Its class goes on its boxes. */
export interface Mark {
  readonly a: number;
  readonly row: number;
  readonly className: 'selected' | 'fresh';
  readonly note?: 'ℓ' | 'ℓ̄';
}

export interface RiggedStyle {
  readonly riggings?: false;
  /** Gives the boxes of singular strings the class `singular`. */
  readonly singular?: true;
  readonly marks?: readonly Mark[];
}

function noteAt(x: number, y: number, note: Mark['note']): string {
  const bar = note === 'ℓ̄' ? line(x + 13, y + 1, x + 21, y + 1) : '';
  return `<g class="note">${textAt(x, y + BOX / 2, '◂', 'start', 11)}${textAt(x + 12, y + BOX / 2 + 1, 'ℓ', 'start', NUMBER_SIZE)}${bar}</g>`;
}

function drawPartition(
  strings: RiggedPartition,
  p: readonly number[],
  a: number,
  room: Room,
  style: RiggedStyle,
): Picture {
  if (strings.length === 0) return label('∅', 15, BOX);
  const shown = strings.slice(0, room.rows);
  const left = 4 + Math.max(...shown.map((_, row) => textWidth(String(p[row]), NUMBER_SIZE)));
  let [width, body] = [0, ''];
  shown.forEach(({ length, rigging }, row) => {
    const y = row * BOX;
    const mark = style.marks?.find((candidate) => candidate.a === a && candidate.row === row);
    const className = mark?.className ?? (style.singular && rigging === p[row] ? 'singular' : '');
    const right = left + Math.min(length, room.boxes) * BOX;
    body += `<rect x="${left}" y="${y}" width="${right - left}" height="${BOX}" fill="none"${className && ` class="${className}"`}/>`;
    if (length > room.boxes) body += textAt((left + right) / 2, y + BOX / 2, `${length} boxes`, 'middle', 11);
    else for (let x = left + BOX; x < right; x += BOX) body += line(x, y, x, y + BOX);
    if (length !== shown[row - 1]?.length)
      body += textAt(left - 4, y + BOX / 2, String(p[row]), 'end', NUMBER_SIZE);
    const number = style.riggings === false ? '' : String(rigging);
    if (number) body += textAt(right + 4, y + BOX / 2, number, 'start', NUMBER_SIZE);
    const end = right + 4 + textWidth(number, NUMBER_SIZE);
    if (mark?.note) body += noteAt(end + 2, y, mark.note);
    width = Math.max(width, end + (mark?.note ? 24 : 0));
  });
  const diagram = { width, height: shown.length * BOX, body, shortened: shown[0].length > room.boxes };
  if (shown.length === strings.length) return diagram;
  return under([diagram, omission(`⋮ ${grouped(strings.length - shown.length)} more`)], 0);
}

export const nodeName = (a: number): Picture => ({
  width: 12 + textWidth(`(${a})`, 10),
  height: 17,
  body: `<g opacity="0.75">${textAt(3, 10, 'ν', 'start', 14)}${textAt(11, 5, `(${a})`, 'start', 10)}</g>`,
});

export function drawPartitions(rc: RiggedConfiguration, room: Room, style: RiggedStyle = {}): Picture[] {
  const p = vacancies(rc);
  return rc.partitions
    .slice(0, room.partitions)
    .map((strings, index) => drawPartition(strings, p[index], index + 1, room, style));
}

export function drawRigged(rc: RiggedConfiguration, room: Room, style?: RiggedStyle): Picture {
  const pictures = drawPartitions(rc, room, style).map((picture, index) =>
    under([nodeName(index + 1), picture], 2, 'middle'),
  );
  const hidden = rc.partitions.length - pictures.length;
  if (hidden > 0) pictures.push(omission(`… ${hidden} more`));
  return wrapped(pictures, 16, room.width, 'start');
}
