// Generates the parser's sources from the grammar, and bundles everything into dist/.
import { execFileSync, execSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { thirdPartyNotices } from './lib/notices.mjs';

execSync('npx --no langium generate --mode=production', { stdio: ['ignore', 'ignore', 'inherit'] });
rmSync('dist', { recursive: true, force: true });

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
    entryPoints: { cli: 'server/src/cli/main.ts', worker: 'server/src/lsp/engine/worker-main.ts' },
    // Langium wants only this package's constants here; its Node half would load sockets and cryptography.
    alias: {
      'vscode-languageserver-protocol': './node_modules/vscode-languageserver-protocol/lib/browser/main.js',
    },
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
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));

chmodSync('dist/crys.js', 0o755);
execFileSync(
  process.execPath,
  ['dist/crys.js', 'eval', '--type', 'D4', 'energy(phi(phiInv([3] @ [1, 2])))'],
  {
    env: { ...process.env, CRYS_SAVE_COMPILED: '1' },
  },
);
