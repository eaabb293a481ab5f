// The content of a hover, and its two forms: Markdown with a picture, and plain text.
import { type Builtin, helpText, signature } from '../language/builtins/builtin.js';
import type { Value } from '../language/values.js';
import { escapeMarkdown } from './escape.js';
import { type Fact, factsOf, headline, partnerOf } from './facts.js';
import { shortText } from './source.js';
import { type Colours, type Picture, beside, label, toSvg, wrapped } from './svg/picture.js';
import { HOVER_ROOM, drawValue } from './svg/value.js';

export interface Card {
  readonly title: string;
  readonly code?: string;
  readonly picture?: Picture;
  readonly facts?: readonly Fact[];
  readonly notes?: readonly string[];
}

export interface CardStyle {
  readonly markdown: boolean;
  /** Absent for a client that shows no images. */
  readonly colours?: Colours;
}

const MOST_CODE = 300;
const LINE_CHARACTERS = 90;
/** VS Code cuts a hover at 100,000 characters, which would break the image in it. */
const MOST_SVG = 45_000;

/** A `brief` card leaves out all that may take long. */
export function valueCard(value: Value, brief: boolean): Card {
  if (brief && value.kind === 'list')
    return { title: headline(value), notes: ['Its items take too long to show here.'] };
  const code = shortText(value, MOST_CODE);
  const partner = brief ? undefined : partnerOf(value);
  const own = drawValue(value, HOVER_ROOM);
  const image = partner && drawValue(partner.image, HOVER_ROOM);
  const both =
    own &&
    image &&
    wrapped([own, beside([label(`${partner.map} ↦`), image], 8)], 20, HOVER_ROOM.width, 'middle');
  const picture = both && both.body.length < MOST_SVG ? both : own;
  const facts = brief ? [] : factsOf(value);
  if (partner) facts.push([partner.map, shortText(partner.image, MOST_CODE)]);
  const shortened =
    picture?.shortened || [code, ...facts.map(([, text]) => text)].some((text) => /…($| )/.test(text));
  const notes = shortened ? ['Shortened. The inspector shows more, and crys run prints all of it.'] : [];
  return { title: headline(value), code, picture, facts, notes };
}

export const helpCard = (row: Builtin): Card => ({
  title: signature(row) + (row.aliases ? `, also ${row.aliases.join(', ')}` : ''),
  notes: [helpText(row)],
});

/** Several facts share a line, since a hover scrolls from about 250 pixels on. */
function factLines(facts: readonly Fact[]): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const [name, text] of facts) {
    const [item, width] = [`${escapeMarkdown(name)}: \`${text}\``, name.length + text.length + 5];
    if (used + width > LINE_CHARACTERS) [lines[lines.length], used] = [item, width];
    else [lines[lines.length - 1], used] = [`${lines[lines.length - 1]} · ${item}`, used + width];
  }
  return lines;
}

function markdown({ title, code, picture, facts = [], notes = [] }: Card, colours?: Colours): string {
  const blocks = [`**${escapeMarkdown(title)}**`];
  if (picture && colours && picture.body.length < MOST_SVG) {
    const svg = Buffer.from(toSvg(picture, title, { colours })).toString('base64');
    blocks.push(`![${escapeMarkdown(title)}](data:image/svg+xml;base64,${svg})`);
  }
  blocks.push(factLines(facts).join('  \n'));
  if (code) blocks.push(`\`\`\`crys\n${code}\n\`\`\``);
  return [...blocks, ...notes.map(escapeMarkdown)].filter(Boolean).join('\n\n');
}

const plainText = ({ title, code, facts = [], notes = [] }: Card): string =>
  [title, code, ...facts.map(([name, text]) => `${name}: ${text}`), ...notes].filter(Boolean).join('\n');

export const cardsText = (cards: readonly Card[], style: CardStyle): string =>
  style.markdown
    ? cards.map((card) => markdown(card, style.colours)).join('\n\n---\n\n')
    : cards.map(plainText).join('\n\n');
