// The `vscode` module of the playground: the part of VS Code's API that the extension uses, on Monaco and the page.
// With it the extension's commands and its inspector run here unchanged.
export { Uri } from 'monaco-editor';
export { CancellationTokenSource } from 'vscode-languageclient';
export * as commands from './commands.js';
export * as env from './env.js';
export * from './values.js';
export * as window from './window.js';
export * as workspace from './workspace.js';
