// The bundles for a browser.
import { build } from 'esbuild';

/** The web extension and its server. `shared` are the options of all bundles; this gives esbuild's results. */
export function buildForBrowser(shared) {
  const browser = { ...shared, outdir: 'dist', platform: 'browser', target: 'es2022', sourcemap: false };
  return Promise.all([
    build({ ...browser, entryPoints: { 'web-server': 'server/src/lsp/browser-main.ts' } }),
    build({ ...browser, entryPoints: ['client/src/web-extension.ts'], format: 'cjs', external: ['vscode'] }),
  ]);
}
