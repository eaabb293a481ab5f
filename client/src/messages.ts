import { window } from 'vscode';

/** Shows a sentence and hands it back. Notifications turn `[text](target)` into a link, so that is broken up. */
export function say(message: string): string {
  void window.showInformationMessage(message.replaceAll('](', ']\u200B('));
  return message;
}
