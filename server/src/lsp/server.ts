// The language server, for any host.
import { type Connection, type ConnectionOptions, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import type { Colours } from '../render/svg/picture.js';
import { apply } from './apply.js';
import { capabilitiesFor } from './capabilities.js';
import { codeActions } from './code-actions.js';
import { completion } from './completion/index.js';
import type { Context } from './context.js';
import { publishDiagnostics } from './diagnostics.js';
import { OpenFile } from '../engine/open-file.js';
import type { Host } from '../engine/host.js';
import { Runner } from '../engine/runner.js';
import { exporting } from './export.js';
import { folding } from './folding.js';
import { formatting } from './formatting.js';
import { hover } from './hover.js';
import { importing } from './import.js';
import { inlayHints } from './inlay-hints.js';
import { inspector } from './inspector.js';
import { connectInOrder } from './lifecycle.js';
import { longRuns } from './long-runs.js';
import { navigation } from './navigation.js';
import { outline } from './outline.js';
import { THEME_NOTIFICATION, type Theme } from './protocol.js';
import { rename } from './rename.js';
import { RunDisplay } from './run-display.js';
import { semanticTokens } from './semantic-tokens.js';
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
  rename,
  semanticTokens,
  signatureHelp,
];

/** Without a known theme a picture brings its own paper. */
const coloursFor = (theme?: Theme): Colours =>
  theme === 'dark'
    ? { ink: '#e8e8e8' }
    : theme === 'light'
      ? { ink: '#1b1b1b' }
      : { ink: '#1b1b1b', paper: '#fffffc' };

/** These render Markdown, but would show an image as its encoded text. */
const TEXT_ONLY_CLIENTS = /vim|helix|emacs|eglot|kak/i;

const ignore = (): void => undefined;

function refreshViews({ connection, client }: Context): void {
  const { inlayHint, codeLens } = client.workspace ?? {};
  if (inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
  if (codeLens?.refreshSupport) connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
}

/** Takes the client's capabilities, settings and theme, at the start and as they change. */
function followClient(context: Context): void {
  const { connection, files } = context;
  let initial: unknown;

  function useSettings(section: unknown): void {
    const before = context.settings;
    context.settings = readSettings(section, initial);
    if (before.timeBudget !== context.settings.timeBudget)
      for (const file of files.values()) file.retryStopped();
    refreshViews(context);
  }

  function pullSettings(): void {
    if (context.client.workspace?.configuration)
      connection.workspace.getConfiguration('crys').then(useSettings, ignore);
  }

  connection.onInitialize(({ capabilities, clientInfo, initializationOptions }) => {
    const options = (initializationOptions ?? {}) as { theme?: Theme; settings?: unknown };
    initial = options.settings;
    context.client = capabilities;
    context.settings = readSettings(initial);
    context.colours = TEXT_ONLY_CLIENTS.test(clientInfo?.name ?? '') ? undefined : coloursFor(options.theme);
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name: 'crys', version } };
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
}

function followDocuments(context: Context, files: Map<string, OpenFile>): void {
  const { connection } = context;
  const runs = new RunDisplay(connection, () => refreshViews(context));
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const file =
      files.get(document.uri) ??
      new OpenFile(context.runner, {
        changed: (snapshot) => publishDiagnostics(context, snapshot),
        started: (run) => runs.show(run),
      });
    files.set(document.uri, file);
    // The given document goes on changing.
    file.update(TextDocument.create(document.uri, document.languageId, document.version, document.getText()));
  });
  documents.onDidClose(({ document: { uri } }) => {
    files.get(uri)?.close();
    files.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  connection.onShutdown(() => files.forEach((file) => file.close()));
  documents.listen(connection);
}

export function serve(connect: (options: ConnectionOptions) => Connection, host: Host): void {
  const files = new Map<string, OpenFile>();
  const context: Context = {
    connection: connectInOrder(connect),
    files,
    runner: new Runner(host, () => context.settings),
    settings: readSettings(),
    client: {},
  };
  followClient(context);
  followDocuments(context, files);
  for (const register of FEATURES) register(context);
  context.connection.listen();
}
