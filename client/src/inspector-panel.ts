// The panel beside the editor, and the commands that open it.
import { type Disposable, type ExtensionContext, Uri, ViewColumn, commands, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { View } from '../../server/src/lsp/inspector-protocol.js';
import { STATUS_NOTIFICATION, type Status } from '../../server/src/lsp/protocol.js';
import { Inspector } from './inspector-controller.js';
import { inspectorPage } from './inspector-page.js';

export function registerInspector({ extensionUri }: ExtensionContext, client: BaseLanguageClient) {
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
