import { ColorThemeKind, type Disposable, ProgressLocation, commands, window, workspace } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions, Middleware } from 'vscode-languageclient';
import {
  CANCEL_COMMAND,
  RUN_COMMAND,
  THEME_NOTIFICATION,
  type Theme,
} from '../../server/src/lsp/protocol.js';

function currentTheme(): Theme {
  const { kind } = window.activeColorTheme;
  return kind === ColorThemeKind.Light || kind === ColorThemeKind.HighContrastLight ? 'light' : 'dark';
}

/** The server's own progress goes to the status bar. A run without a time budget gets a Cancel button in sight. */
const executeCommand: Middleware['executeCommand'] = (command, args: unknown[], next) => {
  if (command !== RUN_COMMAND) return next(command, args) as unknown;
  const title = `Crys: evaluating line ${Number(args[1]) + 1}`;
  return window.withProgress(
    { location: ProgressLocation.Notification, title, cancellable: true },
    async (_, token) => {
      token.onCancellationRequested(() => commands.executeCommand(CANCEL_COMMAND, ...args));
      await next(command, args);
    },
  );
};

export const CLIENT_OPTIONS: LanguageClientOptions = {
  // Under every scheme, since the server reads no files: also old versions under git: and virtual workspaces.
  documentSelector: [{ language: 'crys' }],
  initializationOptions: () => ({
    theme: currentTheme(),
    settings: workspace.getConfiguration().get('crys'),
  }),
  synchronize: { configurationSection: 'crys' },
  middleware: { executeCommand },
};

export const reportTheme = (client: BaseLanguageClient): Disposable =>
  window.onDidChangeActiveColorTheme(() =>
    client.sendNotification(THEME_NOTIFICATION, { theme: currentTheme() }),
  );
