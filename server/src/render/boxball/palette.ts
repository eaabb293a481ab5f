// The paints of a space-time diagram. The inspector's page runs this file too, so it imports nothing.

export interface Paint {
  /** Six hexadecimal digits each: of the box, and of the letter on it. They serve on light and on dark paper. */
  readonly fill: string;
  readonly ink: string;
  /** A disc in place of a square, once the colours have run out. */
  readonly round: boolean;
}

/** Okabe and Ito's colours, which stay apart without colour vision. Grey stands in for their yellow and black. */
const COLOURS = [
  ['0072B2', 'FFFFFF'],
  ['E69F00', '000000'],
  ['009E73', '000000'],
  ['56B4E9', '000000'],
  ['D55E00', '000000'],
  ['CC79A7', '000000'],
  ['BBBBBB', '000000'],
];

export function paintOf(index: number): Paint {
  const [fill, ink] = COLOURS[index % COLOURS.length];
  return { fill, ink, round: Math.floor(index / COLOURS.length) % 2 === 1 };
}
