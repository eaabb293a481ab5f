import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs that is on the PATH. */
export function onPath(...names) {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/** A check that needs a program fails without it, and says how to get it. */
export function requireProgram(name, debianPackages) {
  const path = onPath(name);
  if (!path) throw new Error(`This needs ${name} on the PATH. On Debian: apt-get install ${debianPackages}`);
  return path;
}
