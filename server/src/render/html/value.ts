import { clipped, termText } from '../../language/notation.js';
import { type List, type Value, take } from '../../language/values.js';
import { interval } from '../../math/backtrack.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import { energy, energyTerms } from '../../math/energy/energy.js';
import { cocharge, theta } from '../../math/rigged/configuration.js';
import type { Polynomial } from '../../math/sums/polynomial.js';
import { escapeXml } from '../escape.js';
import { type Fact, factsOf, headline, partnerOf } from '../facts.js';
import { type Term, termSource } from '../fermionic-terms.js';
import { wholeText } from '../source.js';
import { drawTerm } from '../svg/formulas.js';
import { PANEL_ROOM } from '../svg/value.js';
import { type Page, drawn, factTable, figure, paragraph, section, sideBySide } from './markup.js';

export const PAGE_SIZE = 12;
const MOST_ENERGY_ROWS = 14;
const MOST_MONOMIALS = 400;

function energyTable(b: Tensor): string {
  const rows = interval(1, Math.min(b.factors.length, MOST_ENERGY_ROWS));
  const heads = rows.slice(0, -1).reverse();
  const body = rows.toReversed().map((j) => {
    const { local, intrinsic } = energyTerms(b, j);
    const cells = [
      ...heads.map((i) => local[i - 1] ?? ''),
      intrinsic,
      local.reduce((x, y) => x + y, intrinsic),
    ];
    return `<tr><th scope="row">b<sub>${j}</sub></th>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const head = `<tr><td></td>${heads.map((i) => `<th>H<sub>${i}</sub></th>`).join('')}<th>D</th><th>sum</th></tr>`;
  const cut = rows.length < b.factors.length ? ` Only the ${rows.length} rightmost factors are shown.` : '';
  const legend = `Each factor, numbered from the right, is carried to the right end by R. It collects a local energy H at each factor that it passes, and its own energy D at the end.${cut}`;
  return section(
    `The terms of (5.1): energy ${energy(b)}`,
    `<table>${head}${body.join('')}</table>${paragraph(legend, 'aside')}`,
  );
}

function typeset(coefficients: Polynomial): string {
  const degrees = interval(0, coefficients.length - 1)
    .filter((d) => coefficients[d] !== 0n)
    .reverse();
  const terms = degrees.slice(0, MOST_MONOMIALS).map((d, j) => {
    const text = clipped(
      termText(coefficients[d], d > 0 ? 'q' : '', j === 0)
        .replace('-', '−')
        .replace(/q$/, ''),
      80,
    );
    return `<span>${text}${d > 0 ? '<i>q</i>' : ''}${d > 1 ? `<sup>${d}</sup>` : ''}</span>`;
  });
  const cut = degrees.length > MOST_MONOMIALS ? ` + … (shortened: ${degrees.length} terms)` : '';
  return `<p class="formula">${terms.join(' ') || '0'}${cut}</p>`;
}

/** A button that puts the value into the file. */
function insertable(value: Value, html: string): string {
  const text = wholeText(value, 20_000);
  return text
    ? `<button class="item" title="Insert into the file" data-insert="${escapeXml(text)}">${html}</button>`
    : html;
}

function gallery(list: List, index: number, brief: boolean): Page {
  const items = take(list, PAGE_SIZE + 1, index * PAGE_SIZE);
  const size = brief ? undefined : list.size?.();
  const cards = items.slice(0, PAGE_SIZE).map((item, j) => {
    const number = `<span class="number">${index * PAGE_SIZE + j + 1}</span>`;
    return `<li>${insertable(item, number + drawn(item, 1))}</li>`;
  });
  const count =
    size !== undefined && size < 1e15 ? Math.max(1, Math.ceil(Number(size) / PAGE_SIZE)) : undefined;
  const facts = brief
    ? ''
    : factTable(
        factsOf({ kind: 'list', value: { ...list, size: size === undefined ? undefined : () => size } }),
      );
  return {
    html:
      facts +
      (cards.length > 0 ? `<ol class="gallery">${cards.join('')}</ol>` : paragraph('There are no items.')),
    paging: { index, count, more: items.length > PAGE_SIZE, unit: 'Page' },
  };
}

export function valuePage(value: Value, index: number, brief: boolean): Page {
  if (value.kind === 'list') return gallery(value.value, index, brief);
  const formula = value.kind === 'polynomial' ? typeset(value.value) : '';
  const own = section(
    headline(value),
    formula + (value.kind === 'polynomial' && value.value.length < 2 ? '' : drawn(value)),
  );
  if (brief) return { html: own + paragraph('Its properties take too long to compute here.', 'aside') };

  const partner = partnerOf(value);
  const [path, rc] = value.kind === 'rc' ? [partner?.image, value] : [value, partner?.image];
  const facts: Fact[] = factsOf(value);
  if (path?.kind === 'element' && rc?.kind === 'rc') {
    if (value === rc) facts.push(['Energy of Φ', String(energy(path.value))]);
    else
      facts.push(
        ['Cocharge of Φ⁻¹', String(cocharge(rc.value))],
        ['Cocharge of Φ̃⁻¹', String(cocharge(theta(rc.value)))],
      );
  }
  const pictures = sideBySide(own, partner ? section(`Under ${partner.map}`, drawn(partner.image)) : '');
  const terms = value.kind === 'element' && value.value.factors.length > 0 ? energyTable(value.value) : '';
  return { html: pictures + factTable(facts) + terms };
}

export function termsPage(
  page: Page,
  { terms, more }: { terms: Term[]; more: boolean },
  index: number,
): Page {
  const figures = terms.map((term) =>
    figure(drawTerm(term, { ...PANEL_ROOM, width: 520 }), termSource(term), 1),
  );
  return {
    html: page.html + section('The terms of M', figures.join('')),
    paging: { index, more, unit: 'Page' },
  };
}
