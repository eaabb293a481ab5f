// The panel beside the editor. It tracks a place in a document, and shows what the server draws for it.
import {
  CancellationTokenSource,
  type Disposable,
  EndOfLine,
  type ExtensionContext,
  type Position,
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
  Uri,
  ViewColumn,
  type WebviewPanel,
  WorkspaceEdit,
  commands,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';
import {
  INSPECT_REQUEST,
  type InspectParams,
  type InspectResult,
  STATUS_NOTIFICATION,
  type Status,
  type View,
} from '../../server/src/lsp/protocol.js';
import { type Place, exportValue } from './export-commands.js';
import { inspectorPage } from './inspector-page.js';
import { say } from './messages.js';
import type { Move, PanelMessage, PanelState } from './webview/messages.js';

const TYPING_PAUSE_MILLISECONDS = 60;
const INVITATION = 'Put the cursor on a value in a .crys file.';
const ASPECTS = { value: 'value', phi: 'steps', phiInv: 'steps', graph: 'graph' } as const;

class Inspector {
  private target?: { document: TextDocument; offset: number };
  private view: View = 'value';
  private index = 0;
  private state: PanelState = { pinned: false, notice: INVITATION };
  /** Where the shown expression starts; and until the next edit, the cursor that chose it and where a new line may go. */
  private shown?: { start: Position; cursor?: Position; lineEnd?: Position };
  private timer?: NodeJS.Timeout;
  private request?: CancellationTokenSource;
  private readonly subscriptions: Disposable[];

  constructor(
    readonly panel: WebviewPanel,
    private readonly client: LanguageClient,
  ) {
    this.subscriptions = [
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      workspace.onDidChangeTextDocument((event) => this.track(event)),
      workspace.onDidCloseTextDocument((document) => this.release(document)),
      panel.webview.onDidReceiveMessage((message: PanelMessage) => this.receive(message)),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  follow(editor?: TextEditor): void {
    if (this.state.pinned || editor?.document.languageId !== 'crys') return;
    if (editor.document !== this.target?.document) this.shown = undefined;
    this.target = { document: editor.document, offset: editor.document.offsetAt(editor.selection.active) };
    this.refreshSoon();
  }

  show(view: View): void {
    [this.view, this.index] = [view, 0];
    this.refreshSoon(0);
  }

  /** Of the value that is shown. */
  get place(): Place | undefined {
    const cursor = this.state.notice ? undefined : this.shown?.cursor;
    const aspect = ASPECTS[this.state.inspection?.view ?? 'value'];
    return (
      this.target && cursor && { document: this.target.document, range: new Range(cursor, cursor), aspect }
    );
  }

  /** A slow statement has ended, or an edit has been evaluated. */
  evaluated({ uri }: Status): void {
    if (this.target && this.client.code2ProtocolConverter.asUri(this.target.document.uri) === uri)
      this.refreshSoon();
  }

  private track({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (document !== this.target?.document || contentChanges.length === 0) return;
    if (this.shown) this.shown = { start: this.shown.start };
    if (!this.state.pinned)
      return this.follow(window.visibleTextEditors.find((editor) => editor.document === document));
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      const { offset } = this.target;
      if (rangeOffset + rangeLength <= offset) this.target.offset += text.length - rangeLength;
      else if (rangeOffset < offset) this.target.offset = rangeOffset;
    }
  }

  private release(document: TextDocument): void {
    if (document !== this.target?.document) return;
    this.target = this.shown = undefined;
    this.post({ pinned: false, notice: INVITATION });
  }

  private receive(message: PanelMessage): void {
    if (message.kind === 'view') this.show(message.view);
    else if (message.kind === 'move') this.move(message.move);
    else if (message.kind === 'insert') void this.insert(message.text);
    else if (message.kind === 'export') void exportValue(this.client, message.to, this.place);
    else if (message.kind === 'ready') this.post(this.state);
    else {
      this.post({ ...this.state, pinned: !this.state.pinned && this.target !== undefined });
      this.follow(window.visibleTextEditors.find(({ document }) => document === this.target?.document));
    }
  }

  private move(move: Move): void {
    const { paging, view } = this.state.inspection ?? {};
    if (!paging || !view) return;
    const last = paging.count === undefined ? paging.index + Number(paging.more) : paging.count - 1;
    const wanted = { first: 0, previous: this.index - 1, next: this.index + 1, last }[move];
    [this.view, this.index] = [view, Math.max(0, Math.min(last, wanted))];
    this.refreshSoon(0);
  }

  /** On a line of its own, since the cursor is inside the expression that is shown. */
  private async insert(text: string): Promise<void> {
    const document = this.target?.document;
    if (!document || !this.shown?.lineEnd)
      return void say('This value cannot be inserted here: its statement has changed, or has another type.');
    const editor = window.visibleTextEditors.find((candidate) => candidate.document === document);
    const selections = editor?.selections;
    const edit = new WorkspaceEdit();
    edit.insert(document.uri, this.shown.lineEnd, (document.eol === EndOfLine.CRLF ? '\r\n' : '\n') + text);
    await workspace.applyEdit(edit);
    if (editor && selections) editor.selections = selections;
  }

  private refreshSoon(delay = TYPING_PAUSE_MILLISECONDS): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    this.timer = setTimeout(() => void this.refresh(), delay);
  }

  private async refresh(): Promise<void> {
    if (!this.target) return;
    const { document, offset } = this.target;
    const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = this.client;
    const cursor = document.positionAt(offset);
    const params: InspectParams = {
      uri: toServer.asUri(document.uri),
      position: cursor,
      view: this.view,
      index: this.index,
    };
    const { token } = (this.request = new CancellationTokenSource());
    const result = await this.client
      .sendRequest<InspectResult>(INSPECT_REQUEST, params, token)
      .catch(() => null);
    if (token.isCancellationRequested || !result) return;
    const { pinned } = this.state;
    if ('reason' in result) return this.post({ ...this.state, notice: result.reason });

    const { start, lineEnd, ...inspection } = result;
    const moved = !pinned && !this.shown?.start.isEqual(fromServer.asPosition(start));
    this.shown = {
      start: fromServer.asPosition(start),
      cursor,
      lineEnd: lineEnd && fromServer.asPosition(lineEnd),
    };
    // Another expression starts at its first step or page.
    if (moved && this.index > 0) return this.show(this.view);
    this.index = inspection.paging?.index ?? 0;
    this.post({ pinned, inspection });
  }

  private post(state: PanelState): void {
    void this.panel.webview.postMessage((this.state = state));
  }
}

export function registerInspector({ extensionUri }: ExtensionContext, client: LanguageClient) {
  let inspector: Inspector | undefined;

  function open(view?: View): void {
    const editor = window.activeTextEditor;
    // The stepper takes the focus, so that the arrow keys work at once.
    const preserveFocus = view !== 'phi';
    if (inspector) inspector.panel.reveal(undefined, preserveFocus);
    else {
      const localResourceRoots = ['dist/webview', 'client/media'].map((path) =>
        Uri.joinPath(extensionUri, path),
      );
      const panel = window.createWebviewPanel(
        'crys.inspector',
        'Crys inspector',
        { viewColumn: ViewColumn.Beside, preserveFocus },
        { enableScripts: true, localResourceRoots },
      );
      panel.iconPath = Uri.joinPath(extensionUri, 'client/media/icon.png');
      panel.webview.html = inspectorPage(panel.webview, extensionUri);
      inspector = new Inspector(panel, client);
      panel.onDidDispose(() => {
        inspector?.dispose();
        inspector = undefined;
      });
    }
    inspector.follow(editor);
    if (view) inspector.show(view);
  }

  const subscriptions: Disposable[] = [
    commands.registerCommand('crys.showInspector', () => open()),
    commands.registerCommand('crys.showSteps', () => open('phi')),
    commands.registerCommand('crys.showGraph', () => open('graph')),
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => inspector?.evaluated(status)),
    { dispose: () => inspector?.panel.dispose() as void },
  ];
  return { subscriptions, focusedPlace: () => (inspector?.panel.active ? inspector.place : undefined) };
}
