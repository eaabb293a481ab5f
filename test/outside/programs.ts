import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect } from 'vitest';

/** Without what the npm that started the tests has set, as in a user's own shell. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(config_local_prefix|package_|lifecycle_)|NODE_ENV|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** The standard output of a program that must succeed. `bin` goes first on its PATH. */
export function succeed(program, args, { bin, env, ...options } = {}) {
  const PATH = bin ? bin + delimiter + USER_ENV.PATH : USER_ENV.PATH;
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 800_000,
    env: { ...USER_ENV, PATH, ...env },
    ...options,
  });
  expect(status, `${program} ${args.join(' ')}\n${error ?? ''}${stderr}${stdout?.slice(-3000)}`).toBe(0);
  return stdout;
}
