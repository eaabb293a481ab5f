// A small editor that talks to the bundled server over stdio. The tests and the benchmark share it.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';

const CAPABILITIES = {
  window: { workDoneProgress: true },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    rename: { prepareSupport: true },
  },
};

/** An open document. In its text `‸` marks the cursor, and a second one the end of a selection. */
class File {
  constructor(client, uri, marked) {
    const [before, inside = '', after] = marked.split('‸');
    this.client = client;
    this.textDocument = { uri };
    this.document = TextDocument.create(uri, 'crys', 1, before + inside + (after ?? ''));
    this.position = this.document.positionAt(before.length);
    this.range = {
      start: this.position,
      end: this.document.positionAt(before.length + (after === undefined ? 0 : inside.length)),
    };
  }

  get text() {
    return this.document.getText();
  }

  /** A request about the cursor. */
  ask(method, params = {}) {
    const { textDocument, position, range } = this;
    return this.client.request(method, { textDocument, uri: textDocument.uri, position, range, ...params });
  }

  /** A request about the start of the first occurrence of `text`. */
  askAt(text, method, params = {}) {
    const position = this.document.positionAt(this.text.indexOf(text));
    return this.ask(method, { position, range: { start: position, end: position }, ...params });
  }

  replace(old, text) {
    const start = this.text.indexOf(old);
    const contentChanges = [
      {
        range: { start: this.document.positionAt(start), end: this.document.positionAt(start + old.length) },
        text,
      },
    ];
    TextDocument.update(this.document, contentChanges, this.document.version + 1);
    return this.client.notify('textDocument/didChange', {
      textDocument: { ...this.textDocument, version: this.document.version },
      contentChanges,
    });
  }

  after(edits) {
    return TextDocument.applyEdits(this.document, edits);
  }

  /** The diagnostics of this version, each with the text it underlines; by default once nothing is running. */
  async diagnostics({ settled = true } = {}) {
    const { uri, version } = this.document;
    const { statuses, published } = this.client;
    await this.client.until(
      () => statuses.get(uri)?.version === version && (!settled || statuses.get(uri).settled),
    );
    return published
      .get(uri)
      .map((diagnostic) => ({ ...diagnostic, at: this.document.getText(diagnostic.range) }));
  }

  close() {
    return this.client.notify('textDocument/didClose', { textDocument: this.textDocument });
  }
}

export class Client {
  published = new Map();
  statuses = new Map();
  progress = [];
  /** From the server. */
  requests = [];
  events = new EventEmitter();
  opened = 0;
  stderr = '';

  /** `answers` holds the results for the server's requests, by method. */
  static async start({ settings, nodeFlags, answers, ...params } = {}) {
    const client = new Client(nodeFlags, answers);
    const initialize = {
      processId: process.pid,
      rootUri: null,
      capabilities: CAPABILITIES,
      initializationOptions: { settings },
      ...params,
    };
    client.capabilities = (await client.request('initialize', initialize)).capabilities;
    await client.notify('initialized', {});
    return client;
  }

  constructor(nodeFlags = [], answers = {}) {
    this.server = spawn(process.execPath, [...nodeFlags, 'dist/crys.js', 'lsp', '--stdio']);
    this.server.stderr.on('data', (data) => (this.stderr += data));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.server.stdout),
      new StreamMessageWriter(this.server.stdin),
    );
    const on = (method, record) =>
      this.connection.onNotification(method, (params) => {
        record(params);
        this.events.emit('news');
      });
    on('textDocument/publishDiagnostics', ({ uri, diagnostics }) => this.published.set(uri, diagnostics));
    on('crys/status', (status) => this.statuses.set(status.uri, status));
    on('$/progress', (progress) => this.progress.push(progress));
    this.connection.onRequest((method, params) => {
      this.requests.push({ method, params });
      this.events.emit('news');
      return answers[method] ?? null;
    });
    this.connection.listen();
  }

  request(method, params) {
    return this.connection.sendRequest(method, params);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  async until(condition) {
    while (!condition()) await once(this.events, 'news');
  }

  open(marked, uri = `file:///${++this.opened}.crys`) {
    const file = new File(this, uri, marked);
    void this.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'crys', version: 1, text: file.text },
    });
    return file;
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    return this.exit();
  }

  async exit() {
    const exited = once(this.server, 'exit');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
    return (await exited)[0];
  }
}
