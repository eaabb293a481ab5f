import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const FLOORS = ['math', 'language', 'render', 'sage', 'engine', 'hosts', 'lsp', 'cli', 'client'];
const after = (floor) => `/(${FLOORS.slice(FLOORS.indexOf(floor) + 1).join('|')})/`;

/** Above math/ an algebra comes from its name, and says itself what it has. */
const ONE_TYPE = '/math/types/(?!index)';

const SERVER_ENTRIES = ['server/src/lsp/*main.ts', 'server/src/lsp/browser-protocol.ts'];

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'server/src/language/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['server/src/**/*.ts', 'client/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // These hand functions to the browser.
  {
    files: [
      'scripts/browser/drive.mjs',
      'scripts/lib/workbench.mjs',
      'scripts/lib/scenes.mjs',
      'scripts/screenshots.mjs',
      'test/{editor,browser}/**',
    ],
    languageOptions: { globals: globals.browser },
  },

  // Text flows one way: math → language → render and sage → engine → hosts → lsp → cli. The library stands
  // on the first three. Only hosts/node, cli and the server's entry know Node.
  forbid(['server/src/math/**'], `^[^.]|${after('math')}`, 'math imports nothing outside itself.'),
  forbid(
    ['server/src/language/**'],
    `^(node:|vscode)|${after('language')}|${ONE_TYPE}`,
    'language does no I/O, and knows no later layer and no single type.',
  ),
  forbid(
    ['server/src/render/**', 'server/src/sage/**'],
    `^(node:|vscode)|${after('sage')}|${ONE_TYPE}`,
    'render and sage do no I/O, and know no later layer and no single type.',
  ),
  forbid(
    ['server/src/library/**'],
    `^[^.]|${after('sage')}|${ONE_TYPE}`,
    'The module has no dependencies and does no I/O.',
  ),
  forbid(
    ['server/src/engine/**'],
    `^(node:|vscode)|${after('engine')}|${ONE_TYPE}`,
    'The engine runs on any host, and knows no LSP and no single type.',
  ),
  forbid(['server/src/hosts/**'], `^vscode|${after('hosts')}`, 'A host knows only the engine.'),
  {
    ...forbid(
      ['server/src/lsp/**'],
      `^node:|/node(\\.js)?$|/hosts/|${after('lsp')}|${ONE_TYPE}`,
      'Apart from its entries the server runs on any host, and knows neither the command nor the extension.',
    ),
    ignores: SERVER_ENTRIES,
  },
  {
    files: ['server/src/engine/**', 'server/src/lsp/**'],
    ignores: SERVER_ENTRIES,
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'setImmediate', '__dirname', 'require'],
    },
  },
  forbid(
    ['client/src/**'],
    '/server/src/(?!(lsp/(\\w+-)?protocol|render/graph/layout)\\.js$)',
    'The extension knows the server only by its protocol, and shares only the layout of graphs.',
  ),
);
