// Tableaux as LaTeX draws them, and what they are in Crys.

/** Translates the text of one box. */
type Plain = (text: string) => string;

function tableauText(rows: readonly (readonly string[])[]): string {
  const filled = rows.map((row) => row.filter(Boolean)).filter((row) => row.length > 0);
  if (filled.every((row) => row.length === 1)) return `[${filled.join(', ')}]`;
  const form = filled.every((row) => row.length === filled[0].length) ? '' : 'kn';
  return `${form}[${filled.map((row) => `[${row.join(', ')}]`).join(', ')}]`;
}

const RULES = /\\hline|\\cline\{[^{}]*\}|\\none|\\multicolumn\{1\}\{[^{}]*\}/g;

/** A box may be wrapped in braces, or in SageMath's `\lr`. */
const unwrapped = (box: string): string => box.trim().replace(/^(?:\\lr)?\{([^]*)\}$/, '$1');

/** Of rows with `\\` between them, and `&` between their boxes. */
export const alignedTableau = (body: string, plain: Plain): string =>
  tableauText(
    body
      .replace(RULES, '')
      .split('\\\\')
      .map((row) => row.split('&').map((box) => plain(unwrapped(box)))),
  );

const BOX = /\\(?:bar|overline)\s*(?:\{[^{}]*\}|\d)|\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|\S/g;

/** Of rows with commas between them, and a character or a group for each box. */
export const shortTableau = (body: string, plain: Plain): string =>
  tableauText(body.split(',').map((row) => (row.match(BOX) ?? []).map((box) => plain(unwrapped(box)))));
