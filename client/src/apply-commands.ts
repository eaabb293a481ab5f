// The palette commands "Crys: Apply …". The manifest lists them, and the server does the work.
import {
  type Disposable,
  type ExtensionContext,
  ProgressLocation,
  commands,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';
import {
  APPLY_COMMAND_PREFIX,
  APPLY_REQUEST,
  type ApplyParams,
  type ApplyResult,
} from '../../server/src/lsp/protocol.js';
import { applyEdits } from './edits.js';
import { say } from './messages.js';

/** A key binding may pass these to skip the setting and the question. */
type Options = Partial<Pick<ApplyParams, 'result' | 'choice'>>;

interface Manifest {
  contributes: { commands: { command: string }[] };
}

async function whereToPut(): Promise<ApplyParams['result'] | undefined> {
  const setting = workspace.getConfiguration('crys').get<string>('apply.result');
  if (setting !== 'ask') return setting === 'addLet' ? 'addLet' : 'replace';
  const picked = await window.showQuickPick([
    { label: 'Replace the expression', result: 'replace' as const },
    { label: 'Add the result as a new let below', result: 'addLet' as const },
  ]);
  return picked?.result;
}

/** Gives the reason when the map does not apply. */
async function apply(
  client: LanguageClient,
  name: string,
  options: Options = {},
): Promise<string | undefined> {
  const editor = window.activeTextEditor;
  if (editor?.document.languageId !== 'crys') return say('Open a .crys file first.');
  const { document, selection } = editor;
  const { version } = document;
  const result = options.result ?? (await whereToPut());
  if (!result) return undefined;

  const uri = client.code2ProtocolConverter.asUri(document.uri);
  const params: ApplyParams = {
    uri,
    range: client.code2ProtocolConverter.asRange(selection),
    name,
    result,
    choice: options.choice,
  };
  const answer = await window.withProgress({ location: ProgressLocation.Window, title: 'Crys' }, () =>
    client.sendRequest<ApplyResult>(APPLY_REQUEST, params),
  );
  if ('reason' in answer) return say(answer.reason);
  if ('choices' in answer) {
    const items = answer.choices.map((item, choice) => ({ ...item, choice }));
    const picked = await window.showQuickPick(items, { placeHolder: answer.prompt });
    return picked && apply(client, name, { result, choice: picked.choice });
  }
  if (document.version !== version) return say('The file changed in the meantime, so nothing was applied.');
  await applyEdits(client, editor, answer.edits);
  return undefined;
}

export function registerApplyCommands(context: ExtensionContext, client: LanguageClient): Disposable[] {
  const ids = (context.extension.packageJSON as Manifest).contributes.commands.map(({ command }) => command);
  return ids
    .filter((id) => id.startsWith(APPLY_COMMAND_PREFIX))
    .map((id) =>
      commands.registerCommand(id, (options?: Options) =>
        apply(client, id.slice(APPLY_COMMAND_PREFIX.length), options),
      ),
    );
}
