// The language server. It talks over standard input and output.
import { setFlagsFromString } from 'node:v8';
import {
  type InitializeResult,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import type { Colours } from '../render/svg/picture.js';
import { apply } from './apply.js';
import { codeActions } from './code-actions.js';
import { completion } from './completion.js';
import type { Context } from './context.js';
import { publishDiagnostics } from './diagnostics.js';
import { OpenFile } from '../engine/open-file.js';
import { Runner } from '../engine/runner.js';
import { exporting } from './export.js';
import { folding } from './folding.js';
import { formatting } from './formatting.js';
import { hover } from './hover.js';
import { importing } from './import.js';
import { inlayHints } from './inlay-hints.js';
import { inspector } from './inspector.js';
import { longRuns, showProgress } from './long-runs.js';
import { navigation } from './navigation.js';
import { outline } from './outline.js';
import { CANCEL_COMMAND, RUN_COMMAND, THEME_NOTIFICATION, type Theme } from './protocol.js';
import { SEMANTIC_LEGEND, semanticTokens } from './semantic-tokens.js';
import { readSettings } from './settings.js';
import { signatureHelp } from './signature-help.js';

const FEATURES = [
  apply,
  codeActions,
  completion,
  exporting,
  folding,
  formatting,
  hover,
  importing,
  inlayHints,
  inspector,
  longRuns,
  navigation,
  outline,
  semanticTokens,
  signatureHelp,
];

const CAPABILITIES: InitializeResult['capabilities'] = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix', 'refactor'] },
  codeLensProvider: {},
  executeCommandProvider: { commands: [RUN_COMMAND, CANCEL_COMMAND] },
  completionProvider: { triggerCharacters: ['\\'] },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  inlayHintProvider: true,
  semanticTokensProvider: { legend: SEMANTIC_LEGEND, full: true },
};

/** Without a known theme a picture brings its own paper. */
const coloursFor = (theme?: Theme): Colours =>
  theme === 'dark'
    ? { ink: '#e8e8e8' }
    : theme === 'light'
      ? { ink: '#1b1b1b' }
      : { ink: '#1b1b1b', paper: '#fffffc' };

/** These render Markdown, but would show an image as its encoded text. */
const TEXT_ONLY_CLIENTS = /vim|helix|emacs|eglot|kak/i;

// By default the garbage of past edits may grow to several times the live heap before it is collected.
setFlagsFromString('--heap-growing-percent=30');

const connection = createConnection(process.stdin, process.stdout);
const documents = new TextDocuments(TextDocument);
const files = new Map<string, OpenFile>();
const context: Context = {
  connection,
  files,
  runner: new Runner(__dirname, () => context.settings),
  settings: readSettings(undefined),
  client: {},
};

const ignore = (): void => undefined;

function refreshViews(): void {
  const { inlayHint, codeLens } = context.client.workspace ?? {};
  if (inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
  if (codeLens?.refreshSupport) connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
}

function useSettings(section: unknown): void {
  const before = context.settings;
  context.settings = readSettings(section);
  if (before.timeBudget !== context.settings.timeBudget)
    for (const file of files.values()) file.retryStopped();
  refreshViews();
}

function pullSettings(): void {
  if (context.client.workspace?.configuration)
    connection.workspace
      .getConfiguration('crys')
      .then((section: unknown) => section && useSettings(section), ignore);
}

connection.onInitialize(({ capabilities, clientInfo, initializationOptions }) => {
  const options = (initializationOptions ?? {}) as { theme?: Theme; settings?: unknown };
  context.client = capabilities;
  context.settings = readSettings(options.settings);
  context.colours = TEXT_ONLY_CLIENTS.test(clientInfo?.name ?? '') ? undefined : coloursFor(options.theme);
  return { capabilities: CAPABILITIES, serverInfo: { name: 'crys', version } };
});
connection.onInitialized(pullSettings);
connection.onDidChangeConfiguration(({ settings }) => {
  const section = (settings as { crys?: unknown } | null)?.crys;
  if (section) useSettings(section);
  else pullSettings();
});
connection.onNotification(
  THEME_NOTIFICATION,
  ({ theme }: { theme: Theme }) => (context.colours = coloursFor(theme)),
);
connection.onShutdown(() => files.forEach((file) => file.close()));

documents.onDidChangeContent(({ document }) => {
  const file =
    files.get(document.uri) ??
    new OpenFile(context.runner, {
      changed: (snapshot) => publishDiagnostics(context, snapshot),
      started(cell, abort, ended) {
        showProgress(context, cell, abort, ended).catch(ignore);
        refreshViews();
        void ended.then(refreshViews);
      },
    });
  files.set(document.uri, file);
  file.update(document);
});
documents.onDidClose(({ document: { uri } }) => {
  files.get(uri)?.close();
  files.delete(uri);
  void connection.sendDiagnostics({ uri, diagnostics: [] });
});

for (const register of FEATURES) register(context);
documents.listen(connection);
connection.listen();
