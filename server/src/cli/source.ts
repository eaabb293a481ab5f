import { createReadStream } from 'node:fs';
import { LIMITS } from '../language/limits.js';

/** Wrong usage or an unreadable file: exit status 2. */
export class UsageError extends Error {}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** A program's text, without its byte-order mark. */
export class Source {
  /** Found only as far as they have been asked for. */
  private readonly lineStarts = [0];
  private readonly lineEnds = /\r\n|\r|\n/g;

  constructor(
    readonly name: string,
    readonly text: string,
    readonly encoding: Encoding = 'utf-8',
    readonly hasMark = false,
  ) {}

  /** `line` counts from 1 and `column` from 0; `text` is that line. */
  locate(offset: number): { line: number; column: number; text: string } {
    const starts = this.lineStarts;
    while (starts[starts.length - 1] <= offset) {
      starts.push(this.lineEnds.test(this.text) ? this.lineEnds.lastIndex : Infinity);
    }
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    const text = this.text.slice(starts[low], starts[high]).replace(/\r?\n?$/, '');
    return { line: low + 1, column: offset - starts[low], text };
  }

  /** Other text, in the encoding that this came in. */
  encode(text: string): Buffer {
    const bytes = Buffer.from(
      (this.hasMark ? '\uFEFF' : '') + text,
      this.encoding === 'utf-8' ? 'utf8' : 'utf16le',
    );
    return this.encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
}

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileError(verb: string, path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${verb} ${path}: ${REASONS[code] ?? message}`);
}

/** `-` is standard input. Reading stops once the text is surely over the limit, so an endless file is refused. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? '<stdin>' : path;
  const mostBytes = 4 * LIMITS.fileCharacters;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > mostBytes) break;
    }
  } catch (error) {
    throw fileError('read', name, error);
  }
  const bytes = Buffer.concat(chunks);
  const mark = bytes.toString('hex', 0, 3);
  const encoding = mark.startsWith('fffe') ? 'utf-16le' : mark.startsWith('feff') ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: size <= mostBytes }).decode(bytes);
    return new Source(name, text, encoding, encoding !== 'utf-8' || mark === 'efbbbf');
  } catch {
    throw new UsageError(`cannot read ${name}: it is not ${encoding.toUpperCase()} text; save it as UTF-8`);
  }
}
