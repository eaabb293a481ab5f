// The bundles for a browser.
import { build } from 'esbuild';
import { buildPlayground } from './playground.mjs';

/**
 * The web extension, its server and the playground. `shared` are the options of all bundles, and `earlier`
 * are esbuild's results so far. Gives the results that go into the extension.
 */
export async function buildForBrowser(shared, earlier = []) {
  const browser = { ...shared, outdir: 'dist', platform: 'browser', target: 'es2022', sourcemap: false };
  const [server, extension] = await Promise.all([
    build({ ...browser, entryPoints: { 'web-server': 'server/src/lsp/browser-main.ts' } }),
    build({ ...browser, entryPoints: ['client/src/web-extension.ts'], format: 'cjs', external: ['vscode'] }),
  ]);
  const metafiles = earlier.map(({ metafile }) => metafile);
  const webview = metafiles.filter(({ outputs }) => 'dist/webview/main.js' in outputs);
  await buildPlayground(browser, [server.metafile, ...webview]);
  return [server, extension];
}
