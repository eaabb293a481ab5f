import { askForText } from '../page/dialogs.js';

/** A browser may refuse the clipboard, and has none for a page that comes over plain HTTP. Then the user does it. */
export const clipboard = {
  async readText(): Promise<string> {
    try {
      return await navigator.clipboard.readText();
    } catch {
      return (await askForText({ title: 'Paste the text here' }, 'textarea')) ?? '';
    }
  },

  async writeText(value: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      await askForText({ title: 'Copy the text from here', value }, 'textarea');
    }
  },
};
