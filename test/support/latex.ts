// Reads typeset values back from LaTeX, as a reader of the page would.
const letterOf = (tex) =>
  tex.includes('emptyset') ? '∅' : Number(tex.replace('\\overline{', '-').replace('}', ''));

/** Each tableau by its rows. */
export const tableauxIn = (tex) =>
  [...tex.matchAll(/\\begin\{array\}\{\|(?:c\|)+\}([^]*?)\\end\{array\}/g)].map(([, body]) =>
    body
      .replace(/\\hline|\\cline\{.*?\}/g, '')
      .split('\\\\')
      .slice(0, -1)
      .map((row) => row.split('&').map(letterOf)),
  );

export const columnsIn = (tex) => tableauxIn(tex).map((rows) => rows.flat());

const numberOf = (tex) => (tex.endsWith('/2') ? tex.slice(0, -2) / 2 : Number(tex));

/** For each partition, its rows as `[vacancy, length, rigging]`. The length is that of the rule under the row. */
export const partitionsIn = (tex) =>
  [...tex.matchAll(/\\begin\{array\}\[t\]\{[^}]*\}(?: \\cline\{2-\d+\})?([^]*?)\\end\{array\}/g)].map(
    ([, body]) => {
      let vacancy;
      return [
        ...body.matchAll(
          /\s*([-\d/]*)\s*(&+)\s*(?:\\multicolumn\{\d+\}\{l\}\{([-\d/]+)\}|([-\d/]+))\s*\\\\ \\cline\{2-(\d+)\}/g,
        ),
      ].map(([, left, tabs, spanning, right, last]) => {
        vacancy = left ? numberOf(left) : vacancy;
        return [vacancy, tabs.length === Number(last) ? last - 1 : NaN, numberOf(spanning ?? right)];
      });
    },
  );
