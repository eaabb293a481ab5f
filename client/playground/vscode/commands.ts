type Handler = (...args: never[]) => unknown;

const handlers = new Map<string, Handler>();

export function registerCommand(id: string, handler: Handler): { dispose(): void } {
  handlers.set(id, handler);
  return { dispose: () => handlers.delete(id) };
}

export async function executeCommand(id: string, ...args: unknown[]): Promise<unknown> {
  const handler = handlers.get(id);
  if (!handler) throw new Error(`The playground has no command ${id}.`);
  return await handler(...(args as never[]));
}
