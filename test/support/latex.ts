// Reads typeset values back from LaTeX, as a reader of the page would.
const letterOf = (tex) => Number(tex.replace('\\overline{', '-').replace('}', ''));

export const columnsIn = (tex) =>
  [...tex.matchAll(/\\begin\{array\}\{\|c\|\}([^]*?)\\end\{array\}/g)].map(([, rows]) =>
    rows.match(/\\overline\{\d+\}|\d+/g).map(letterOf),
  );

/** For each partition, its rows as `[vacancy, length, rigging]`. The length is that of the rule under the row. */
export const partitionsIn = (tex) =>
  [...tex.matchAll(/\\begin\{array\}\[t\]\{[^}]*\}(?: \\cline\{2-\d+\})?([^]*?)\\end\{array\}/g)].map(
    ([, body]) => {
      let vacancy;
      return [
        ...body.matchAll(
          /\s*(\d*)\s*(&+)\s*(?:\\multicolumn\{\d+\}\{l\}\{(\d+)\}|(\d+))\s*\\\\ \\cline\{2-(\d+)\}/g,
        ),
      ].map(([, left, tabs, spanning, right, last]) => {
        vacancy = left ? Number(left) : vacancy;
        return [vacancy, tabs.length === Number(last) ? last - 1 : NaN, Number(spanning ?? right)];
      });
    },
  );
