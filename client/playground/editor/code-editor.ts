// The page's one Monaco editor, set up as the extension's manifest sets up VS Code's.
import { editor } from 'monaco-editor';
import { contributes } from '../../../package.json';
import { assetAddress } from '../assets.js';
import { byId } from '../page/dom.js';

self.MonacoEnvironment = {
  getWorker: () => new Worker(assetAddress('monaco-worker.js'), { type: 'module' }),
};

/** Monaco reads a setting of VS Code without its `editor.`, and the rest of its dots as groups. */
function optionsOf(settings: object): editor.IStandaloneEditorConstructionOptions {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(settings) as [string, unknown][]) {
    const [, name, inner] = key.split('.');
    options[name] = inner ? { ...(options[name] as object), [inner]: value } : value;
  }
  return options;
}

byId('loading').remove();

export const codeEditor = editor.create(byId('editor'), {
  ...optionsOf(contributes.configurationDefaults['[crys]']),
  'semanticHighlighting.enabled': true,
  model: null,
  ariaLabel: 'Crys source. F6 leaves the editor.',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: getComputedStyle(document.body).getPropertyValue('--vscode-editor-font-family'),
  fontSize: 14,
  lineNumbersMinChars: 3,
  // The light bulb's place beside a line that is not indented.
  glyphMargin: true,
  minimap: { enabled: false },
  padding: { top: 10 },
  scrollBeyondLastLine: false,
  wordWrap: 'on',
  wrappingIndent: 'indent',
});
