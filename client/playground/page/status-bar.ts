// The count of problems, and the statement that is running.
import { MarkerSeverity, editor } from 'monaco-editor';
import { WorkDoneProgress, WorkDoneProgressCancelNotification } from 'vscode-languageclient';
import { STATUS_NOTIFICATION, type Status } from '../../../server/src/lsp/protocol.js';
import { codeEditor } from '../editor/code-editor.js';
import type { LanguageClient } from '../language-client.js';
import { byId } from './dom.js';

const KINDS = [
  [MarkerSeverity.Error, 'error'],
  [MarkerSeverity.Warning, 'warning'],
  [MarkerSeverity.Info, 'note'],
] as const;

export function showProblems(client: LanguageClient): void {
  const label = byId('problems');
  const checking = (): void => {
    label.textContent = 'Checking…';
    label.className = '';
  };
  codeEditor.onDidChangeModel(checking);
  codeEditor.onDidChangeModelContent(checking);
  client.onNotification(STATUS_NOTIFICATION, ({ uri, version, settled }: Status) => {
    const model = codeEditor.getModel();
    if (model?.uri.toString() !== uri || model.getVersionId() !== version) return;
    const severities = editor.getModelMarkers({ resource: model.uri }).map(({ severity }) => severity);
    const parts = KINDS.flatMap(([severity, word]) => {
      const { length } = severities.filter((other) => other === severity);
      return length === 0 ? [] : [`${length} ${word}${length === 1 ? '' : 's'}`];
    });
    label.textContent = [...parts, ...(settled ? [] : ['Checking…'])].join(', ') || 'No problems';
    label.className = severities.includes(MarkerSeverity.Error) ? 'errors' : '';
  });
}

export function showRunning(client: LanguageClient): void {
  const messages = new Map<string | number, string>();
  const bar = byId('running');
  const [cancel, text] = bar.children as unknown as HTMLElement[];

  function show(): void {
    if (messages.size === 0 && document.activeElement === cancel) codeEditor.focus();
    bar.hidden = messages.size === 0;
    cancel.textContent = messages.size > 1 ? `Cancel all ${messages.size}` : 'Cancel';
    text.textContent = [...messages.values()].at(0) ?? '';
  }

  cancel.onclick = () => {
    for (const token of messages.keys())
      void client.sendNotification(WorkDoneProgressCancelNotification.method, { token });
  };
  client.onServerProgress((token) => {
    const listening = client.onProgress(WorkDoneProgress.type, token, (news) => {
      if (news.kind === 'end') {
        messages.delete(token);
        listening.dispose();
      } else messages.set(token, news.message ?? '');
      show();
    });
  });
}
