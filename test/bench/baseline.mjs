// An earlier version of the command, built from the git history once and then kept.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../scripts/lib/code-server.mjs';

export const BASELINE = 'e2ec28e';

/** The path of its executable; `undefined` in a clone without that commit. */
export function baselineCommand() {
  const folder = join(CACHE, BASELINE);
  if (!existsSync(folder)) {
    const archive = spawnSync('git', ['archive', BASELINE], { maxBuffer: 2 ** 28 });
    if (archive.status !== 0) return undefined;
    const cwd = `${folder}.partial`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    execFileSync('tar', ['-x'], { cwd, input: archive.stdout });
    execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd, stdio: 'pipe' });
    renameSync(cwd, folder);
  }
  return join(folder, 'dist', 'crys.js');
}
