import type { ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';
import { registerApplyCommands } from './apply-commands.js';
import { registerBackslashInput } from './backslash-input.js';
import { registerExportCommands } from './export-commands.js';
import { registerFileCommands } from './file-commands.js';
import { registerInspector } from './inspector-panel.js';
import { createClient } from './language-client.js';
import { registerPasteCommand } from './paste-command.js';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = createClient(context);
  const inspector = registerInspector(context, client);
  context.subscriptions.push(
    ...registerApplyCommands(context, client),
    ...inspector.subscriptions,
    ...registerExportCommands(client, inspector.focusedPlace),
    registerPasteCommand(client),
    ...registerFileCommands(context),
    registerBackslashInput(),
  );
  await client.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
