// The algebras by name.
import type { Algebra } from '../algebra.js';
import type { Crystal, Family } from '../crystal/crystal.js';
import { typeD } from './d/algebra.js';

/** Of a name that some algebra has. */
export const algebraNamed = (name: string): Algebra => typeD(Number(name.slice(1)));

/** A crystal within its algebra, as plain data. */
export type CrystalName = readonly [family: Family, r: number, s: number];

export const nameOfCrystal = ({ family, r, s }: Crystal): CrystalName => [family, r, s];

export const crystalNamed = (algebra: Algebra, [family, r, s]: CrystalName): Crystal =>
  ((family === 'hat' || family === 'hatbar') && algebra.maps.hatted?.crystal(family, r)) ||
  algebra.crystal(r, s);
