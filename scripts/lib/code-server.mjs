// A real VS Code in the browser, from the npm package code-server. It is installed once, into a cache folder.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onPath } from './programs.mjs';

const VERSION = '4.100.3';

export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'crys');
const HOME = join(CACHE, `code-server-${VERSION}`);
const PACKAGE = join(HOME, 'node_modules/code-server');

/** With these, and without the account extensions and the gallery, the editor contacts no other host. */
const OFFLINE = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
};
const ACCOUNT_EXTENSIONS = ['github', 'github-authentication', 'microsoft-authentication'];

function install() {
  const finished = join(HOME, 'installed');
  if (existsSync(finished)) return;
  if (!onPath('c++', 'g++', 'clang++')) throw new Error('Installing code-server needs a C++ compiler.');
  console.log(`Installing code-server ${VERSION} into ${HOME}. This takes a minute or two, once.`);
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, 'package.json'), '{ "private": true }');
  // The settings of the npm that started this script must not reach the installs below.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_)/.test(name)),
  );
  const npm = (cwd, command) =>
    execSync(`npm ${command} --loglevel=error`, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
  // The packages' own install scripts would download binaries; only three native modules are needed.
  const vscode = join(PACKAGE, 'lib/vscode');
  npm(HOME, `install code-server@${VERSION} --ignore-scripts --no-audit`);
  npm(HOME, 'rebuild argon2');
  npm(vscode, 'install --omit=dev --ignore-scripts --no-audit');
  npm(vscode, 'rebuild @vscode/spdlog native-watchdog');
  npm(join(vscode, 'extensions'), 'install --omit=dev --ignore-scripts --no-audit');
  for (const name of ACCOUNT_EXTENSIONS)
    rmSync(join(vscode, 'extensions', name), { recursive: true, force: true });
  writeFileSync(finished, '');
}

export function writeSettings(data, settings) {
  for (const scope of ['User', 'Machine']) {
    mkdirSync(join(data, scope), { recursive: true });
    writeFileSync(
      join(data, scope, 'settings.json'),
      JSON.stringify({ ...OFFLINE, ...(scope === 'User' && settings) }, null, 2),
    );
  }
}

/**
 * Starts the editor on loopback with crys.vsix installed. Without a password it is open to every
 * local user, which is for short tests only. Settings already in `data` are kept.
 */
export async function startCodeServer({ data, port = 0, password, settings = {}, flags = [], folder }) {
  install();
  if (!existsSync(join(data, 'User/settings.json'))) writeSettings(data, settings);
  const config = join(data, 'config.yaml');
  writeFileSync(config, `auth: ${password ? 'password' : 'none'}\n`);
  const extensions = join(data, 'extensions');
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', PASSWORD: password };
  for (const inherited of ['PORT', 'CODE_SERVER_HOST', 'HASHED_PASSWORD', 'VSCODE_IPC_HOOK_CLI'])
    delete env[inherited];
  const args = [
    join(PACKAGE, 'out/node/entry.js'),
    '--config',
    config,
    '--user-data-dir',
    data,
    '--extensions-dir',
    extensions,
  ];
  // The version stays the same between builds, so an earlier install would be taken for current.
  rmSync(extensions, { recursive: true, force: true });
  execFileSync(process.execPath, [...args, '--install-extension', resolve('crys.vsix')], { env });

  const listen = [
    '--bind-addr',
    `127.0.0.1:${port}`,
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  const child = spawn(process.execPath, [...args, ...listen, ...flags, ...(folder ? [folder] : [])], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  // Its own process group, so that one signal ends the extension hosts too.
  const stop = () => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.once('exit', stop);
  const address = await new Promise((done, fail) => {
    let log = '';
    const read = (chunk) => {
      log = (log + chunk).slice(-4000);
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log);
      if (found) done(found[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('exit', () => fail(new Error(`code-server did not start:\n${log}`)));
  });
  const { publisher, name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return { address, stop, installed: join(extensions, `${publisher}.${name}-${version}`) };
}

/** The address that opens a folder, with VS Code's start-up options as `payload`. */
export const workbenchAddress = (address, folder, payload) =>
  `${address}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(JSON.stringify(payload))}`;

/** Without the host, VS Code would take the file for a second one, and send edits and diagnostics there. */
export const remoteUri = (address, path) =>
  address.replace('http', 'vscode-remote') + pathToFileURL(path).pathname;
