import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'server/src/language/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['server/src/**/*.ts', 'client/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // These hand functions to the browser.
  {
    files: ['scripts/lib/workbench.mjs', 'scripts/screenshots.mjs', 'test/editor/**'],
    languageOptions: { globals: globals.browser },
  },

  // Text flows one way: math → language → render → lsp → cli. The library stands on the first three.
  forbid(
    ['server/src/math/**'],
    '^[^.]|/(language|render|sage|lsp|cli|client)/',
    'math imports nothing outside itself.',
  ),
  forbid(
    ['server/src/language/**'],
    '^(node:|vscode)|/(render|sage|lsp|cli|client)/',
    'language does no I/O and knows no later layer.',
  ),
  forbid(
    ['server/src/render/**', 'server/src/sage/**'],
    '^(node:|vscode)|/(lsp|cli|client)/',
    'render and sage do no I/O and know no later layer.',
  ),
  forbid(
    ['server/src/library/**'],
    '^[^.]|/(lsp|cli|client)/',
    'The module has no dependencies and does no I/O.',
  ),
  forbid(['server/src/lsp/**'], '/(cli|client)/', 'The server knows neither the command nor the extension.'),
  forbid(
    ['client/src/**'],
    '/server/src/(?!(lsp/protocol|render/graph/layout)\\.js$)',
    'The extension knows the server only by its protocol, and shares only the layout of graphs.',
  ),
);
