// Which program runs a worker. Electron, and so VS Code, compresses pointers, which caps a heap at 4 GB
// whatever the flags say: https://www.electronjs.org/blog/v8-memory-cage
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { serialize } from 'node:v8';
import { childProcess } from './child-process.js';

const ELECTRON_MEGABYTES = 4096;
const OLDEST_NODE = 20;

/** Messages are in V8's own format, so both ends need the same version of it: its second byte. */
const PROBE = `parseInt(process.versions.node) >= ${OLDEST_NODE} && !process.versions.electron && v8.serialize(0)[1]`;

const isSuitable = (program: string): boolean =>
  existsSync(program) &&
  parseInt(
    childProcess().spawnSync(program, ['-p', `String(${PROBE})`], { encoding: 'utf8', timeout: 3000 }).stdout,
  ) === serialize(0)[1];

/** Relative entries are passed over, since they would run a program from the open folder. */
const findNode = (): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'))
    .find(isSuitable);

let plainNode: { execPath?: string } | undefined;

/** `advice` goes after the news that the memory has run out. */
export function runtimeFor(megabytes?: number): { execPath?: string; megabytes?: number; advice?: string } {
  if (!process.versions.electron || !megabytes || megabytes <= ELECTRON_MEGABYTES) return { megabytes };
  const { execPath } = (plainNode ??= { execPath: findNode() });
  if (execPath) return { execPath, megabytes };
  return {
    megabytes: ELECTRON_MEGABYTES,
    advice: ` The editor’s own runtime allows no more. For ${megabytes} MB, put a current Node.js on the PATH and restart the editor.`,
  };
}
