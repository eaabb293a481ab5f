// The recipes of docs/sweeps.md, as they stand there but for the number of shards.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, folderWith } from '../support/command.js';
import { eventually } from '../support/processes.js';
import { succeed } from './programs.js';

const SHARDS = 5;

const recipe = (word) =>
  [...readFileSync('docs/sweeps.md', 'utf8').matchAll(/```sh\n([^]*?)```/g)]
    .map(([, script]) => script.replaceAll('64', String(SHARDS)))
    .find((script) => script.includes(word));

/** Notes each start. Until there is a file `go`, the third shard gets far more work, so that the kill is in time. */
const WRAPPER = `#!/bin/sh
echo "$4 $$" >> starts
if [ "$4" = 3/${SHARDS} ] && [ ! -e go ]; then set -- check endless.crys "$3" "$4" "$5" "$6" "$7" "$8"; fi
exec "${process.execPath}" "${COMMAND}" "$@"
`;

test('GNU parallel resumes a shard that was killed, and the counts add up', async () => {
  const sweep = 'type D4\nassert all(energy(phiTilde(x)) == cocharge(x) for x in rcs(B(2,1)^5))\n';
  const cwd = folderWith({
    'sweep.crys': sweep,
    'endless.crys': sweep.replace('^5', '^14'),
    starts: '',
    crys: WRAPPER,
  });
  chmodSync(join(cwd, 'crys'), 0o755);
  const starts = () =>
    readFileSync(join(cwd, 'starts'), 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' '));
  const summary = () => JSON.parse(succeed('sh', ['-c', recipe('jq')], { cwd }));

  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  const first = once(spawn('sh', ['-c', recipe('--joblog')], { cwd, env, stdio: 'ignore' }), 'exit');
  const [, pid] = await eventually(() => starts().find(([shard]) => shard === `3/${SHARDS}`));
  process.kill(Number(pid), 'SIGKILL');
  expect((await first)[0]).not.toBe(0);
  expect(summary()).toMatchObject({
    shards: SHARDS - 1,
    holds: null,
    cases: (7070 * (SHARDS - 1)) / SHARDS,
  });

  writeFileSync(join(cwd, 'go'), '');
  succeed('sh', ['-c', recipe('--joblog')], { cwd, bin: cwd });
  expect(
    starts()
      .slice(SHARDS)
      .map(([shard]) => shard),
  ).toEqual([`3/${SHARDS}`]);
  expect(summary()).toEqual({ line: 2, type: null, shards: SHARDS, holds: true, cases: 7070 });
});
