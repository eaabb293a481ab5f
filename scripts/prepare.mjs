// Installs the dependencies when they are missing or outdated, so that a fresh clone needs no other step.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

// npm would link to its temporary clone, delete that, and report success.
const { npm_config_global: global, npm_config_install_links: copies } = process.env;
if (global === 'true' && copies !== 'true' && /_cacache.tmp.git-clone/.test(process.cwd())) {
  console.error('A global install from git needs one more flag: npm install --global --install-links URL');
  process.exit(1);
}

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
