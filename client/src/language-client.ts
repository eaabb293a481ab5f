import { ColorThemeKind, type ExtensionContext, ProgressLocation, commands, window, workspace } from 'vscode';
import { LanguageClient, type Middleware, TransportKind } from 'vscode-languageclient/node.js';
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

export function createClient(context: ExtensionContext): LanguageClient {
  const client = new LanguageClient(
    'crys',
    'Crys',
    { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio },
    {
      documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'crys' })),
      initializationOptions: () => ({
        theme: currentTheme(),
        settings: workspace.getConfiguration().get('crys'),
      }),
      synchronize: { configurationSection: 'crys' },
      middleware: { executeCommand },
    },
  );
  context.subscriptions.push(
    window.onDidChangeActiveColorTheme(() =>
      client.sendNotification(THEME_NOTIFICATION, { theme: currentTheme() }),
    ),
  );
  return client;
}
