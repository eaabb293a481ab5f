import { window } from 'vscode';

/** Notifications and prompts turn `[text](target)` into a link, so that is broken up. */
export const withoutLinks = (message: string): string => message.replaceAll('](', ']\u200B(');

/** Shows a sentence and hands it back. */
export function say(message: string): string {
  void window.showInformationMessage(withoutLinks(message));
  return message;
}
