import { powersOf } from '../../language/notation.js';
import type { Column, Crystal, Letter, Product } from '../../math/crystal/crystal.js';
import { isHatted } from '../../math/crystal/crystal.js';
import type { Tensor } from '../../math/crystal/tensor.js';
import { type Atom, DIGIT, PADDING, ROW, separated, symbol } from './atom.js';

export const EMPTY = symbol('\\emptyset', DIGIT);

export const letterTex = (letter: Letter): string => (letter > 0 ? String(letter) : `\\overline{${-letter}}`);

/** At an array's own row height a bar would touch the rule above it. */
export const HEADROOM = '\\renewcommand{\\arraystretch}{1.15}';

export function columnAtom(column: Column): Atom {
  if (column.length === 0) return EMPTY;
  const rows = column.map((letter) => `${letterTex(letter)} \\\\ \\hline`);
  return {
    tex: `\\begin{array}{|c|} \\hline ${rows.join(' ')} \\end{array}`,
    width: PADDING + DIGIT * Math.max(...column.map((letter) => String(Math.abs(letter)).length)),
    height: (ROW + 1.8) * column.length,
  };
}

const crystalTex = ({ family, r, s }: Crystal): string =>
  `${family === 'hat' ? '\\hat{B}' : family === 'hatbar' ? '\\hat{\\bar{B}}' : 'B'}^{${r},${s}}`;

/** A hatted column can hold the same letters as a spinor, so its crystal is named below it. */
function factorAtom(crystal: Crystal, column: Column): Atom {
  const atom = columnAtom(column);
  if (!isHatted(crystal)) return atom;
  return {
    tex: `\\underset{${crystalTex(crystal)}}{${atom.tex}}`,
    width: atom.width + 4,
    height: atom.height + ROW,
  };
}

export function tensorAtoms({ factors, tableaux }: Tensor): Atom[] {
  const atoms = factors.map((crystal, j) => factorAtom(crystal, tableaux[j]));
  return atoms.length > 0 ? separated(atoms, symbol('\\;\\otimes\\;', 18)) : [EMPTY];
}

export function productAtoms(product: Product): Atom[] {
  const atoms = powersOf(product).map(({ crystal, times }) => {
    const width = 15 + 4 * String(crystal.r).length;
    return times === 1
      ? symbol(crystalTex(crystal), width)
      : symbol(`(${crystalTex(crystal)})^{\\otimes ${times}}`, width + 15 + 4 * String(times).length);
  });
  return atoms.length > 0 ? separated(atoms, symbol('\\otimes', 13)) : [EMPTY];
}
