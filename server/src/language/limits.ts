/** Input beyond these is refused at once. docs/language.md lists them. */
export const LIMITS = {
  rank: 200,
  factors: 1_000_000,
  nesting: 250,
  fileCharacters: 16 * 2 ** 20,
  statementCharacters: 4 * 2 ** 20,
  integerBits: 2 ** 24,
  degree: 1_000_000,
  /** The degree times the size of the largest coefficient. */
  polynomialBits: 2 ** 28,
  /** String lengths, and the coefficients of a weight λ that a set or a sum is taken at. */
  count: 1_000_000_000,
} as const;

export const grouped = (count: number | bigint): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
