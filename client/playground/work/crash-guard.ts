// A browser sets no limit to a worker's memory, and ends the whole page when it runs out.
// Without this, a reload would evaluate the same statement and end the same way.
import { STATUS_NOTIFICATION, type Status } from '../../../server/src/lsp/protocol.js';
import { codeEditor } from '../editor/code-editor.js';
import type { LanguageClient } from '../language-client.js';
import { showNotice } from '../page/notices.js';
import { thisTab } from '../page/storage.js';

const ADVICE =
  'This page ended in the middle of an evaluation, perhaps for lack of memory. Nothing is evaluated yet, so that you can change the text first.';

/** Settles at once, unless the page ended abruptly last time. */
export async function permissionToEvaluate(): Promise<void> {
  if (!thisTab.get('evaluating')) return;
  await new Promise<void>((resolve) => {
    const notice = showNotice(ADVICE, 'Evaluate', () => resolve(notice.close()));
  });
}

export function watchEvaluations(client: LanguageClient): void {
  const mark = (evaluating: boolean): void => thisTab.set('evaluating', evaluating);
  mark(true);
  codeEditor.onDidChangeModel(() => mark(true));
  codeEditor.onDidChangeModelContent(() => mark(true));
  client.onNotification(STATUS_NOTIFICATION, ({ settled }: Status) => mark(!settled));
  addEventListener('pagehide', () => mark(false));
}
