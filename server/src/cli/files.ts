import { type Source, UsageError, readSource } from './source.js';
import { harmless, printError } from './terminal.js';
import { expandWildcards } from './wildcards.js';

export function reportUsageError({ message }: Error): void {
  process.exitCode = 2;
  printError(`crys: ${harmless(message)}\n`);
}

/** A file that cannot be read or written does not stop the others. */
export async function forEachSource(
  paths: readonly string[],
  use: (source: Source, path: string) => Promise<void>,
): Promise<void> {
  for (const path of paths.flatMap(expandWildcards)) {
    try {
      await use(await readSource(path), path);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      reportUsageError(error);
    }
  }
}
