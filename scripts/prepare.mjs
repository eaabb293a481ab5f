// Installs the dependencies when they are missing or outdated, so that a fresh clone needs no other step.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (
  !modified('node_modules/esbuild') ||
  modified('node_modules/.package-lock.json') < modified('package-lock.json')
) {
  // npm hands its own flags down: under `npm install --global` or `npm pack --dry-run` they would stop this install.
  // With scripts, it would start the build that is waiting for it.
  const flags = '--include=dev --ignore-scripts --global=false --dry-run=false --no-audit --no-fund';
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
}
