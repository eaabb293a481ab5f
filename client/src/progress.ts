import { CancellationTokenSource, ProgressLocation, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';

const QUIET_MILLISECONDS = 700;

/** A request that turns out slow gets a notification with a Cancel button. `undefined` when that is pressed. */
export async function requestWithProgress<T>(
  client: LanguageClient,
  method: string,
  params: object,
  title: string,
): Promise<T | undefined> {
  const cancellation = new CancellationTokenSource();
  const answer = client.sendRequest<T>(method, params, cancellation.token);
  const timer = setTimeout(() => {
    void window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      (_, token) => {
        token.onCancellationRequested(() => cancellation.cancel());
        return answer.catch(() => undefined);
      },
    );
  }, QUIET_MILLISECONDS);
  try {
    const result = await answer;
    return cancellation.token.isCancellationRequested ? undefined : result;
  } finally {
    clearTimeout(timer);
  }
}
