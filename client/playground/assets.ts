// What the build puts beside this script, or into it.

/** The text of each example, by its path under examples/. */
declare const CRYS_EXAMPLES: Readonly<Record<string, string>>;

export const EXAMPLES = new Map(Object.entries(CRYS_EXAMPLES));

/** The extension's files keep their paths here. */
export const assetAddress = (path: string): string => new URL(path, import.meta.url).href;
