// Monaco's own LSP client, on the connection that the extension's commands use too.
// It has no cancellation and no refresh of lenses, so those are added here.
import { Emitter, languages, lsp } from 'monaco-editor';
import {
  type CancellationToken,
  CancellationTokenSource,
  CodeLensRefreshRequest,
  type MessageConnection,
  ResponseError,
} from 'vscode-languageclient';

type Transport = ConstructorParameters<typeof lsp.MonacoLspClient>[0];
type Message = Parameters<Transport['send']>[0];

export type Requester = (method: string, params: unknown, token?: CancellationToken) => Promise<unknown>;

/** Requests that evaluate, and whose answer an edit makes useless. */
const OUTDATED_BY_EDITS = /^textDocument\/(hover|codeAction|inlayHint)$/;
const EDITS = /^textDocument\/did(Change|Close)$/;

function transportOn(connection: MessageConnection, request: Requester): Transport {
  let listener: ((message: Message) => void) | undefined;
  const deliver = (message: object): void => listener?.({ jsonrpc: '2.0', ...message } as Message);
  let untilEdit = new CancellationTokenSource();
  const answers = new Map<unknown, (result: unknown) => void>();
  let asked = 0;

  connection.onNotification((method, params) => deliver({ method, params }));
  connection.onRequest(
    (method, params) =>
      new Promise((resolve) => {
        answers.set(++asked, resolve);
        deliver({ id: asked, method, params });
      }),
  );

  async function send(message: Message): Promise<void> {
    const { id, method } = message;
    if (method === undefined) {
      const { result, error } = message;
      answers.get(id)?.(error ? new ResponseError(Number(error.code), error.message) : result);
      answers.delete(id);
    } else if (id === undefined) {
      if (EDITS.test(method)) {
        untilEdit.cancel();
        untilEdit = new CancellationTokenSource();
      }
      await connection.sendNotification(method, message.params);
    } else {
      request(method, message.params, OUTDATED_BY_EDITS.test(method) ? untilEdit.token : undefined).then(
        (result) => deliver({ id, result: result ?? null }),
        ({ code, message }: ResponseError) => deliver({ id, error: { code, message } }),
      );
    }
  }

  return {
    state: { value: { state: 'open' }, onChange: new Emitter<never>().event },
    send,
    setListener: (given) => (listener = given),
    toString: () => 'Crys',
  };
}

export function connectMonaco(connection: MessageConnection, request: Requester): void {
  // When one provider has news, Monaco asks them all.
  const news = new Emitter<languages.CodeLensProvider>();
  const messenger = { onDidChange: news.event, provideCodeLenses: () => undefined };
  languages.registerCodeLensProvider('crys', messenger);
  connection.onRequest(CodeLensRefreshRequest.type, () => news.fire(messenger));
  new lsp.MonacoLspClient(transportOn(connection, request));
}
