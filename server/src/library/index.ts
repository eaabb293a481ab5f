// The module `crys`, for users' own scripts. Every export is a promise: docs/module.md lists them.
import { NONE, type Value, integer } from '../language/values.js';
import { shortText } from '../render/source.js';
import { apply, guarded, plainOf, valueOf, weightOf, whole } from './plain.js';
import type { Crystal, Element, Polynomial, RiggedConfiguration, Weight } from './types.js';

export { CrysError } from './types.js';
export type { Crystal, Element, Polynomial, RiggedConfiguration, Weight };

type Data = Crystal | Element | RiggedConfiguration;

const checked = <T extends Data>(data: T): T => guarded(() => plainOf(valueOf(data)) as T);

const of = <T>(name: string, data: Data): T => apply(name, () => [valueOf(data)]);

const atNode = (name: string, i: number, b: Element | null): Element | null =>
  apply(name, () => [integer(whole(i, 'A node')), b === null ? NONE : valueOf(b)]);

const atPosition = <T>(name: string, b: Element, i: number): T =>
  apply(name, () => [valueOf(b), integer(whole(i, 'A position'))]);

const atWeight = <T>(name: string, B: Crystal, lambda?: Weight, needed = false): T =>
  apply(name, (): Value[] => [valueOf(B), ...(lambda !== undefined || needed ? [weightOf(lambda, B)] : [])]);

/** A checked tensor product: `crystal('D4', [[1, 1], [2, 1]])` is B^{1,1} ⊗ B^{2,1}. */
export const crystal = (type: string, factors: Crystal['factors']): Crystal => checked({ type, factors });

/** A checked element: `element('D4', [[-3], [3, 4]])`. */
export const element = (type: string, columns: Element['columns']): Element => checked({ type, columns });

/** A checked rigged configuration of B, from the `[length, rigging]` pairs of each node in any order. */
export const riggedConfiguration = (
  B: Crystal,
  partitions: RiggedConfiguration['partitions'],
): RiggedConfiguration => checked({ ...B, partitions });

/** The value as it is written in a .crys file. */
export const toText = (value: Crystal | Element | RiggedConfiguration): string =>
  guarded(() => shortText(valueOf(value), Infinity));

/** The raising operator eᵢ, for i = 0…n. `null` is the crystal zero. */
export const e = (i: number, b: Element | null): Element | null => atNode('e', i, b);

/** The lowering operator fᵢ, for i = 0…n. `null` is the crystal zero. */
export const f = (i: number, b: Element | null): Element | null => atNode('f', i, b);

/** The classical weight. */
export const weight = (value: Element | RiggedConfiguration): Weight => of('weight', value);

/** The highest weight element of b's classical component. */
export const highest = (b: Element): Element => of('highest', b);

/** The dual of §3.6, which reverses the factors. */
export const dual = (b: Element): Element => of('dual', b);

/** The combinatorial R-matrix on the factors i and i + 1, counted from the right. */
export const R = (b: Element, i: number = 1): Element => atPosition('R', b, i);

/** The local energy of the factors i and i + 1, counted from the right. */
export const H = (b: Element, i: number = 1): number => atPosition('H', b, i);

/** The energy D of (5.1). */
export const energy = (b: Element): number => of('energy', b);

/** The bijection Φ. */
export const phi = (x: RiggedConfiguration): Element => of('phi', x);

/** Φ⁻¹, of a highest weight element. */
export const phiInv = (path: Element): RiggedConfiguration => of('phiInv', path);

/** θ, which complements the riggings. The cocharge of x is the energy of `phi(theta(x))`. */
export const theta = (x: RiggedConfiguration): RiggedConfiguration => of('theta', x);

/** The cocharge of (5.2). */
export const cocharge = (x: RiggedConfiguration): number => of('cocharge', x);

/** All elements, one at a time. */
export const elements = (B: Crystal): Iterable<Element> => of('elements', B);

/** The weights λ for which B has a path. */
export const weights = (B: Crystal): Iterable<Weight> => of('weights', B);

/** The highest weight elements of weight λ, or of all weights, one at a time. */
export const paths = (B: Crystal, lambda?: Weight): Iterable<Element> => atWeight('paths', B, lambda);

/** The rigged configurations of weight λ, or of all weights, one at a time. */
export const rcs = (B: Crystal, lambda?: Weight): Iterable<RiggedConfiguration> => atWeight('rcs', B, lambda);

/** The one-dimensional sum, over paths. */
export const X = (B: Crystal, lambda: Weight): Polynomial => atWeight('X', B, lambda, true);

/** The fermionic formula, over configurations. */
export const M = (B: Crystal, lambda: Weight): Polynomial => atWeight('M', B, lambda, true);
