import { CancellationTokenSource, ProgressLocation, commands, window } from 'vscode';
import { type BaseLanguageClient, ExecuteCommandRequest, WorkDoneProgress } from 'vscode-languageclient';
import { CANCEL_COMMAND, RUN_COMMAND } from '../../server/src/lsp/protocol.js';

const QUIET_MILLISECONDS = 700;

/** A request that turns out slow gets a notification with a Cancel button. `undefined` when that is pressed. */
export async function requestWithProgress<T>(
  client: BaseLanguageClient,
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

let runs = 0;

/** The server's own progress goes to the status bar. A run without a time budget gets its count and a Cancel button in sight. */
function runInFull(client: BaseLanguageClient, args: unknown[]): Thenable<void> {
  const [, line, type] = args;
  const title = `Crys: line ${Number(line) + 1}${typeof type === 'string' ? ` in ${type}` : ''}`;
  return window.withProgress(
    { location: ProgressLocation.Notification, title, cancellable: true },
    async (progress, token) => {
      token.onCancellationRequested(() => commands.executeCommand(CANCEL_COMMAND, ...args));
      const workDoneToken = `crys.run.${runs++}`;
      let shown = 0;
      progress.report({ message: 'evaluating' });
      const listening = client.onProgress(WorkDoneProgress.type, workDoneToken, (news) => {
        if (news.kind !== 'report') return;
        // The bar can only grow.
        const increment = Math.max(0, (news.percentage ?? 0) - shown);
        shown += increment;
        progress.report({ message: news.message, increment: increment || undefined });
      });
      await client
        .sendRequest(ExecuteCommandRequest.type, { command: RUN_COMMAND, arguments: args, workDoneToken })
        .finally(() => void listening.dispose());
    },
  );
}

export function showRunsInFull(client: BaseLanguageClient): void {
  client.middleware.executeCommand = (command, args: unknown[], next) =>
    command === RUN_COMMAND ? runInFull(client, args) : (next(command, args) as unknown);
}
