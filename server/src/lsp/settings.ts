import { MOST_JOBS } from '../engine/runner.js';

/** The settings under `crys.` that the server reads. package.json describes them. */
export interface Settings {
  /** In seconds; 0 for none. */
  readonly timeBudget: number;
  /** In megabytes, for each worker. */
  readonly memoryLimit: number;
  /** How many workers share a sweep that is run in full; 0 for one on each core. */
  readonly jobs: number;
  readonly vacancyHints: boolean;
  readonly valueHints: boolean;
  readonly assertionHints: boolean;
  readonly pictures: boolean;
}

type Section = Partial<Record<string, Record<string, unknown>>> | null | undefined;

/** Each setting comes from the first section that has it with the right type, or keeps its default. */
export function readSettings(...sections: unknown[]): Settings {
  const read = <T>(group: string, key: string, fallback: T): T =>
    (sections
      .map((section) => (section as Section)?.[group]?.[key])
      .find((value) => typeof value === typeof fallback) as T | undefined) ?? fallback;
  return {
    timeBudget: Math.max(0, read('evaluation', 'timeBudget', 5)),
    memoryLimit: Math.max(64, Math.round(read('evaluation', 'memoryLimit', 2048))),
    jobs: Math.min(MOST_JOBS, Math.max(0, Math.round(read('evaluation', 'jobs', 0)))),
    vacancyHints: read('inlayHints', 'vacancyNumbers', true),
    valueHints: read('inlayHints', 'values', true),
    assertionHints: read('inlayHints', 'assertions', true),
    pictures: read('hover', 'pictures', true),
  };
}
