// The `crys` executable. It loads the command's bundle with the compiled code that the build saved,
// which is a third of the time of a short run. Another Node version rejects that code and compiles afresh.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli.js');
// V8 checks its version, but not the kind of machine, and the package may be installed on any.
const cache = join(__dirname, `cli.${process.platform}-${process.arch}.cache`);

const script = new Script(
  `(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  },
);
if (process.env.CRYS_SAVE_COMPILED)
  process.once('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (...module: unknown[]) => void)(require, filename, __dirname);
