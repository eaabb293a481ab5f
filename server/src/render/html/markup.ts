import type { Value } from '../../language/values.js';
import { escapeXml } from '../escape.js';
import type { Fact } from '../facts.js';
import { shortText } from '../source.js';
import { type Picture, toSvg } from '../svg/picture.js';
import { PANEL_ROOM, drawValue } from '../svg/value.js';

/** One screen of the inspector. `index` counts its steps or pages from 0. */
export interface Page {
  readonly html: string;
  readonly paging?: {
    readonly index: number;
    readonly count?: number;
    readonly more: boolean;
    readonly unit: string;
  };
}

export const paragraph = (text: string, className = ''): string =>
  `<p class="${className}">${escapeXml(text)}</p>`;

export const section = (heading: string, html: string): string =>
  `<section><h2>${escapeXml(heading)}</h2>${html}</section>`;

export const sideBySide = (...parts: string[]): string => `<div class="pair">${parts.join('')}</div>`;

export const figure = (picture: Picture, description: string, scale = 1.4): string =>
  `<figure>${toSvg(picture, description, { scale })}${picture.shortened ? '<figcaption>Shortened.</figcaption>' : ''}</figure>`;

export const code = (text: string): string => `<code>${escapeXml(text)}</code>`;

export function drawn(value: Value, scale?: number): string {
  const picture = value.kind === 'list' ? undefined : drawValue(value, PANEL_ROOM);
  return picture ? figure(picture, shortText(value, 300), scale) : code(shortText(value, 2000));
}

export const factTable = (facts: readonly Fact[]): string =>
  `<dl>${facts.map(([name, text]) => `<dt>${escapeXml(name)}</dt><dd>${code(text)}</dd>`).join('')}</dl>`;
