// Opens examples/ with the extension: in desktop VS Code if there is one, else in code-server.
// Where neither can be had, it serves the playground.
import { execSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { CACHE, remoteUri, startCodeServer, workbenchAddress } from './lib/code-server.mjs';
import { onPath } from './lib/programs.mjs';

const folder = resolve('examples');
const first = join(folder, '00-start.crys');

/** The same port each time where possible, since the browser keeps the editor's state by address. */
const freePort = (wanted) =>
  new Promise((done) => {
    const probe = createServer().once('error', () => done(0));
    probe.listen(wanted, '127.0.0.1', () => probe.close(() => done(wanted)));
  });

function openDesktop() {
  // The shell fills in the folder itself, so no character of its name needs quoting.
  execSync(
    `code --new-window --extensionDevelopmentPath="${process.platform === 'win32' ? '%CD%' : '$PWD'}" examples examples/00-start.crys`,
    { stdio: 'inherit' },
  );
}

async function openCodeServer() {
  if (process.platform === 'win32') throw new Error('code-server does not run on Windows.');
  const password = randomBytes(12).toString('base64url');
  const { address } = await startCodeServer({
    data: join(CACHE, 'editor'),
    port: await freePort(Number(process.env.PORT ?? 8080)),
    password,
    folder,
    settings: { 'workbench.startupEditor': 'none', 'git.openRepositoryInParentFolders': 'never' },
    flags: ['--disable-workspace-trust'],
  });
  console.log(
    `\nCrys is running at ${workbenchAddress(address, folder, [['openFile', remoteUri(address, first)]])}`,
  );
  console.log(`Password: ${password}\nPress Ctrl-C to stop.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
}

if (onPath('code')) openDesktop();
else {
  await openCodeServer().catch((error) => {
    console.log(
      `\nVS Code's \`code\` is not on the PATH, and code-server is not available: ${error.message}`,
    );
    console.log('The playground runs instead.');
    return import('./browser/start.mjs');
  });
}
