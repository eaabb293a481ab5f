// Starts the language server in a Web Worker, for the web extension and the playground.
import type { Role } from '../../server/src/lsp/browser-protocol.js';

/** The bundle, from the extension's root. */
export const WEB_SERVER = 'dist/web-server.js';

/**
 * From the script's text and not its address: VS Code starts no worker from a remote extension, and the many
 * workers that follow then need no network.
 */
export function startWebServer<W extends { postMessage(role: Role): void }>(
  Worker: new (script: string, options: { name: string }) => W,
  bundle: Uint8Array<ArrayBuffer>,
): W {
  const script = URL.createObjectURL(new Blob([bundle], { type: 'text/javascript' }));
  const worker = new Worker(script, { name: 'Crys server' });
  worker.postMessage({ serves: 'language', script });
  return worker;
}
