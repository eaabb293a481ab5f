// cmd and PowerShell hand over *.crys as it stands. Only their * and ? count, so brackets in a name stay brackets.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const WILDCARD = /[*?]/;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function matches(pattern: string): string[] {
  if (!WILDCARD.test(pattern) || dirname(pattern) === pattern) return existsSync(pattern) ? [pattern] : [];
  const last = basename(pattern);
  const source = last
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const wanted = new RegExp(
    `^${last.startsWith('.') ? '' : '(?!\\.)'}${source}$`,
    process.platform === 'win32' ? 'iu' : 'u',
  );
  return matches(dirname(pattern)).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => wanted.test(name))
      .map((name) => join(folder, name)),
  );
}

/** A file of that very name wins, and a pattern without a match stays, to be reported as missing. */
export function expandWildcards(path: string): string[] {
  if (!WILDCARD.test(path) || existsSync(path)) return [path];
  const files = matches(path).filter((match) => !statSync(match, { throwIfNoEntry: false })?.isDirectory());
  return files.length > 0 ? files : [path];
}
