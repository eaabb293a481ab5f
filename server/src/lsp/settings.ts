/** The settings under `crys.` that the server reads. package.json describes them. */
export interface Settings {
  /** In seconds; 0 for none. */
  readonly timeBudget: number;
  /** In megabytes, for each worker. */
  readonly memoryLimit: number;
  readonly vacancyHints: boolean;
  readonly valueHints: boolean;
  readonly assertionHints: boolean;
  readonly pictures: boolean;
}

/** Anything missing or of the wrong type keeps its default. */
export function readSettings(section: unknown): Settings {
  const read = <T>(group: string, key: string, fallback: T): T => {
    const value = (section as Partial<Record<string, Record<string, unknown>>> | undefined)?.[group]?.[key];
    return typeof value === typeof fallback ? (value as T) : fallback;
  };
  return {
    timeBudget: Math.max(0, read('evaluation', 'timeBudget', 5)),
    memoryLimit: Math.max(64, Math.round(read('evaluation', 'memoryLimit', 2048))),
    vacancyHints: read('inlayHints', 'vacancyNumbers', true),
    valueHints: read('inlayHints', 'values', true),
    assertionHints: read('inlayHints', 'assertions', true),
    pictures: read('hover', 'pictures', true),
  };
}
