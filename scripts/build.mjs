// Generates the parser's sources from the grammar, and bundles everything into dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { declarationsOf } from './lib/declarations.mjs';
import { thirdPartyNotices } from './lib/notices.mjs';

execFileSync(process.execPath, ['node_modules/langium-cli/bin/langium.js', 'generate', '--mode=production'], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
// The rest is overwritten, so that a linked `crys` goes on working during a build.
for (const name of existsSync('dist') ? readdirSync('dist') : [])
  if (name === 'webview' || name.endsWith('.cache')) rmSync(`dist/${name}`, { recursive: true });

const shared = { bundle: true, minify: true, sourcemap: true, metafile: true, logLevel: 'warning' };
const node = { ...shared, outdir: 'dist', platform: 'node', target: 'node20' };

const results = await Promise.all([
  build({
    ...node,
    entryPoints: { crys: 'server/src/cli/launch.ts' },
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({
    ...node,
    entryPoints: { server: 'server/src/lsp/main.ts', extension: 'client/src/extension.ts' },
    external: ['vscode'],
  }),
  build({
    ...node,
    entryPoints: { cli: 'server/src/cli/main.ts', worker: 'server/src/hosts/node/worker-main.ts' },
    // Langium wants only this package's constants here; its Node half would load sockets and cryptography.
    alias: {
      'vscode-languageserver-protocol': './node_modules/vscode-languageserver-protocol/lib/browser/main.js',
    },
  }),
  build({
    ...shared,
    entryPoints: ['server/src/library/index.ts'],
    outdir: 'dist/library',
    platform: 'neutral',
    minify: false,
    sourcemap: false,
  }),
  build({
    ...shared,
    entryPoints: ['client/src/webview/main.ts'],
    outdir: 'dist/webview',
    format: 'esm',
    splitting: true,
    sourcemap: false,
  }),
]);
writeFileSync('dist/library/package.json', '{ "type": "module" }\n');
for (const name of ['index', 'types'])
  writeFileSync(`dist/library/${name}.d.ts`, declarationsOf(`server/src/library/${name}.ts`));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));

chmodSync('dist/crys.js', 0o755);
execFileSync(
  process.execPath,
  ['dist/crys.js', 'eval', '--type', 'D4', 'energy(phi(phiInv([3] @ [1, 2])))'],
  {
    env: { ...process.env, CRYS_SAVE_COMPILED: '1' },
  },
);
