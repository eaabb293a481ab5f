// The protocol's order of messages, which its library does not enforce: `initialize`, the rest, `shutdown`, `exit`.
import {
  type Connection,
  type ConnectionOptions,
  ErrorCodes,
  Message,
  type RequestMessage,
  ResponseError,
} from 'vscode-languageserver';

type Stage = 'new' | 'running' | 'shut down';

interface Refusal {
  readonly code: number;
  readonly message: string;
}

/** A request that is out of order is passed on under this method, whose handler answers with the error. */
const REFUSED = 'crys/refused';

function refusalOf(stage: Stage, method: string): Refusal | undefined {
  if (stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server is shut down.' };
  if ((stage === 'new') === (method === 'initialize')) return undefined;
  return stage === 'new'
    ? { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet.' }
    : { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' };
}

export function connectInOrder(connect: (options: ConnectionOptions) => Connection): Connection {
  let stage: Stage = 'new';

  function handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isNotification(message) && stage !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const refusal = refusalOf(stage, message.method);
    if (refusal) return next({ ...message, method: REFUSED, params: refusal } as RequestMessage);
    stage = message.method === 'shutdown' ? 'shut down' : 'running';
    next(message);
  }

  const connection = connect({ messageStrategy: { handleMessage } });
  connection.onRequest(REFUSED, ({ code, message }: Refusal) => new ResponseError(code, message));
  return connection;
}
