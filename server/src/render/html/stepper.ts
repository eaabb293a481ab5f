// Φ and Φ⁻¹ one move at a time. The moves come from the bijection itself, through its observer.
import { crystalText } from '../../language/notation.js';
import { element } from '../../language/values.js';
import {
  type Move,
  type Observer,
  type Rigged,
  emptyConfiguration,
  phi,
  phiInv,
} from '../../math/bijection/phi.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import { type RiggedConfiguration, vacancy } from '../../math/rigged/configuration.js';
import { partitionsText } from '../source.js';
import { captioned, drawColumn, tensorOf } from '../svg/columns.js';
import { type Picture, label, omission } from '../svg/picture.js';
import { type Mark, drawRigged } from '../svg/rigged.js';
import { PANEL_ROOM } from '../svg/value.js';
import { drawn, figure, paragraph, prose, section, sideBySide, title as heading } from './markup.js';
import type { Page, Paging } from './page.js';
import { explain } from './step-words.js';

interface Step {
  readonly move: Move;
  readonly factor: number;
  /** How many letters of that factor δ or δ⁻¹ has dealt with. */
  readonly letters: number;
  readonly before: RiggedConfiguration;
  readonly after: RiggedConfiguration;
}

/** Runs the bijection and keeps the move numbered `wanted`, from 1, or the last if there are fewer. */
function record(run: (observer: Observer) => void, start: RiggedConfiguration, wanted: number) {
  let count = 0;
  run(() => count++);
  const index = Math.min(wanted, count);
  let [seen, letters, current, before] = [0, 0, -1, start];
  let step: Step | undefined;
  run((move, factor, work) => {
    if (factor !== current) [current, letters] = [factor, 0];
    if ('letter' in move) letters++;
    if (++seen === index - 1) before = work.snapshot();
    if (seen === index) step = { move, factor, letters, before, after: work.snapshot() };
  });
  return { step, index, count };
}

type Wanted = { readonly a: number; readonly length: number; readonly barred?: boolean };

/** Finds a row for each wanted singular string; two of one length get two rows. */
function marks(
  rc: RiggedConfiguration,
  strings: readonly Wanted[],
  className: Mark['className'],
  notes: boolean,
): Mark[] {
  const found: Mark[] = [];
  for (const { a, length, barred } of strings) {
    const p = vacancy(rc, a, length);
    const isFree = (row: number): boolean => !found.some((mark) => mark.a === a && mark.row === row);
    const row = rc.partitions[a - 1].findIndex((s, j) => s.length === length && s.rigging === p && isFree(j));
    if (row >= 0) found.push({ a, row, className, note: notes ? (barred ? 'ℓ̄' : 'ℓ') : undefined });
  }
  return found;
}

function highlights({ move, before, after }: Step): [Mark[], Mark[]] {
  if ('nodes' in move) {
    const boxes = move.nodes.map((a) => ({ a, length: 1 }));
    return move.map === 'tj'
      ? [[], marks(after, boxes, 'fresh', false)]
      : [marks(before, boxes, 'selected', false), []];
  }
  if (!('selected' in move)) return [[], []];
  const forwards = move.map === 'delta';
  const changed = move.selected.map((selection) => ({
    ...selection,
    length: selection.length + (forwards ? -1 : 1),
  }));
  return [marks(before, move.selected, 'selected', forwards), marks(after, changed, 'fresh', !forwards)];
}

const FACTORS_AROUND = 7;

/** The path with empty boxes for the letters still to come. Φ fills it from the left and from the bottom. */
function pathSoFar(path: Tensor, forwards: boolean, step?: Step): Picture {
  const { factors, tableaux } = path;
  const at = step?.factor ?? (forwards ? 0 : factors.length - 1);
  const done = step?.letters ?? 0;
  const [first, end] = [Math.max(0, at - FACTORS_AROUND), Math.min(factors.length, at + FACTORS_AROUND + 1)];
  const pictures = tableaux.slice(first, end).map((column, offset) => {
    const j = first + offset;
    const known = (row: number): boolean =>
      j === at ? (forwards ? column.length - row <= done : row < done) : j < at === forwards;
    const newest =
      j === at && step && 'letter' in step.move ? (forwards ? column.length - done : done - 1) : -1;
    return captioned(
      drawColumn(
        column.map((letter, row) => (known(row) ? letter : null)),
        PANEL_ROOM,
        newest,
      ),
      factors[j],
    );
  });
  if (first > 0) pictures.unshift(omission('…'));
  if (end < factors.length) pictures.push(omission('…'));
  return pictures.length > 0 ? tensorOf(pictures, PANEL_ROOM) : label('∅');
}

const LEGEND =
  '<p class="legend"><span class="singular">singular: rigging = vacancy number</span>' +
  '<span class="selected">selected</span><span class="fresh">changed or new</span></p>';

const ROOM = { ...PANEL_ROOM, width: 540 };

const configuration = (heading: string, rc: RiggedConfiguration, found: Mark[]): string =>
  section(
    heading,
    figure(drawRigged(rc, ROOM, { singular: true, marks: found }), `${heading}: ${partitionsText(rc)}`, 1.1),
  );

export function stepPage(x: Rigged, forwards: boolean, wanted: number): Page {
  const path = phi(x);
  const start = forwards ? x : emptyConfiguration(x);
  const { step, index, count } = record(
    (observer) => (forwards ? phi(x, observer) : phiInv(path, observer)),
    start,
    wanted,
  );
  const paging: Paging = { index, count: count + 1, more: index < count, unit: 'Step' };
  const soFar = section('The path so far', figure(pathSoFar(path, forwards, step), 'The path so far', 1.2));

  if (!step) {
    const plan = forwards
      ? 'Φ takes the factors off from the left, and each column from the bottom up: tj splits off one box, and δ finds its letter.'
      : 'Φ⁻¹ starts with nothing and adds the factors from the right, each column from the top down: δ⁻¹ adds a letter, and tj⁻¹ joins it to its column.';
    const sides = 'Vacancy numbers stand to the left of each partition, riggings to the right.';
    const given = forwards ? '' : section('The path', drawn(element(path), 1.2));
    return {
      html: `<h1>Start</h1>${paragraph(`${plan} ${sides}`)}${configuration('The rigged configuration', start, [])}${LEGEND}${given || soFar}`,
      paging,
    };
  }

  const { title, sentences } = explain(step.move, x.algebra.rank);
  const [chosen, changed] = highlights(step);
  const place = `Factor ${step.factor + 1} of ${x.factors.length} from the left: ${crystalText(x.factors[step.factor])}`;
  const html =
    `${heading(title)}${paragraph(place, 'aside')}` +
    sideBySide(configuration('Before', step.before, chosen), configuration('After', step.after, changed)) +
    LEGEND +
    sideBySide(
      soFar,
      `<ol class="reasons">${sentences.map((sentence) => `<li>${prose(sentence)}</li>`).join('')}</ol>`,
    ) +
    (index === count ? paragraph(`Done: this is the image under ${forwards ? 'Φ' : 'Φ⁻¹'}.`) : '');
  return { html, paging };
}
