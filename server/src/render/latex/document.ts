const documentOf = (packages: readonly string[], body: string): string =>
  `\\documentclass{article}\n${packages.map((name) => `\\usepackage{${name}}\n`).join('')}\\begin{document}\n\n${body}\n\\end{document}\n`;

export const latexDocument = (displays: readonly string[]): string =>
  documentOf(['amsmath'], displays.join('\n'));

/** Gives a picture a page of its own size, with no class or package that a small TeX lacks. */
const onOwnPage = (picture: string): string => `\\setbox0=\\hbox{%
${picture}}
\\ifdefined\\pdfpagewidth\\else \\let\\pdfpagewidth\\pagewidth \\let\\pdfpageheight\\pageheight \\fi
\\pdfpagewidth=\\wd0 \\advance\\pdfpagewidth by 20pt
\\pdfpageheight=\\ht0 \\advance\\pdfpageheight by 20pt
\\hoffset=-62.27pt \\voffset=-62.27pt
\\shipout\\box0
`;

export const tikzDocument = (pictures: readonly string[]): string =>
  documentOf(['amsmath', 'tikz'], pictures.map(onOwnPage).join('\n'));
