// Monaco without the parts that Crys has no use for. Its bundle changes rarely, so it is kept between builds.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build, version } from 'esbuild';

/** Other languages, and features that the server does not feed. Monaco's LSP client imports them all. */
const LEFT_OUT = new RegExp(
  `/(${[
    'languages/(definitions|features)',
    'diffEditor\\w*',
    'structuralDiff',
    'colorPicker',
    'floatingMenu',
    'gpu',
    'inlineCompletions',
    'inPlaceReplace',
    'inspectTokens',
    'linkedEditing',
    'links',
    'middleScroll',
    'placeholderText',
    'sectionHeaders',
    'stickyScroll',
    'toggleHighContrast',
    'unicodeHighlighter',
  ].join('|')})/`,
);
const LISTS_OF_FEATURES = /(esm[\\/]vs|monaco-lsp-client[\\/]out)[\\/]index\.js$/;

const leaveOut = {
  name: 'leave-out',
  setup(bundle) {
    bundle.onResolve({ filter: LEFT_OUT }, ({ path, importer }) =>
      LISTS_OF_FEATURES.test(importer) ? { path, namespace: 'left-out' } : undefined,
    );
    bundle.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: '' }));
  },
};

/** Gives the folder of the bundle, and esbuild's list of its inputs. */
export async function bundleMonaco() {
  const key = createHash('sha256')
    .update(version)
    .update(readFileSync('node_modules/monaco-editor/package.json'))
    .update(readFileSync(new URL(import.meta.url)))
    .digest('hex');
  const folder = `node_modules/.cache/crys/monaco-${key.slice(0, 12)}`;
  const finished = `${folder}.json`;
  if (!existsSync(finished)) {
    const { metafile } = await build({
      entryPoints: { monaco: 'monaco-editor', 'monaco-worker': 'monaco-editor/editor/editor.worker.js' },
      outdir: folder,
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      loader: { '.ttf': 'file' },
      plugins: [leaveOut],
      metafile: true,
      logLevel: 'warning',
    });
    const inputs = Object.fromEntries(Object.keys(metafile.inputs).map((path) => [path, {}]));
    writeFileSync(finished, JSON.stringify({ inputs }));
  }
  return { folder, metafile: JSON.parse(readFileSync(finished, 'utf8')) };
}
