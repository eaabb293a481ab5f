import { dirname } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

/** As under Electron, with these folders on the PATH. */
async function runtimeWith(path, megabytes) {
  vi.resetModules();
  vi.stubEnv('PATH', path);
  return (await import('../../server/src/hosts/node/runtime.js')).runtimeFor(megabytes);
}

beforeEach(() => void (process.versions.electron = '30.0.0'));
afterEach(() => {
  delete process.versions.electron;
  vi.unstubAllEnvs();
});

test('up to 4 GB, Electron runs the workers itself', async () =>
  expect(await runtimeWith(dirname(process.execPath), 4096)).toEqual({ megabytes: 4096 }));

test('above that they run in the Node on the PATH', async () =>
  expect(await runtimeWith(dirname(process.execPath), 8000)).toEqual({
    execPath: process.execPath,
    megabytes: 8000,
  }));

test('without one the limit is the true one, and says how to lift it', async () =>
  expect(await runtimeWith('', 8000)).toEqual({
    megabytes: 4096,
    advice: expect.stringContaining('Node.js on the PATH'),
  }));
