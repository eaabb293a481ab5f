import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pause } from './pause.js';
import { UsageError, fileError } from './source.js';
import { print } from './terminal.js';

/** Only root may give a file away; for others it becomes their own, as after most editors. */
function keepOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
  }
}

/** The pauses between tries, in milliseconds. */
const RETRIES = [10, 20, 50, 100, 200, 400, 800, 1600];

/** On Windows a virus scanner or an indexer may hold a new file for a moment. */
function rename(from: string, to: string, pauses = RETRIES): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    const held = ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '');
    if (!held || process.platform !== 'win32' || pauses.length === 0) throw error;
    pause(pauses[0]);
    rename(from, to, pauses.slice(1));
  }
}

function replace(path: string, bytes: Buffer): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
  // Renaming would replace a symbolic link itself, and would pass over a write protection.
  const target = old ? fs.realpathSync(path) : path;
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.${Date.now()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    if (old) keepOwner(draft, old);
    if (old) fs.chmodSync(draft, old.mode);
    rename(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** The file has its old or its new content, whatever fails. write-file-atomic misses a short write on a full disk. */
export function writeAtomically(path: string, bytes: Buffer): void {
  try {
    replace(path, bytes);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

function isSameFile(...paths: string[]): boolean {
  const [one, other] = paths.map((path) =>
    fs.existsSync(path) ? fs.statSync(path, { bigint: true }) : undefined,
  );
  return one !== undefined && one.isFile() && one.dev === other?.dev && one.ino === other.ino;
}

/** Prints what was made from the file `input`, or writes it to `output`. */
export function deliver(text: string, input: string, output = '-'): void {
  if (output === '-') return print(text);
  if (isSameFile(input, output)) throw new UsageError(`--output would overwrite the input, ${input}`);
  writeAtomically(output, Buffer.from(text));
}
