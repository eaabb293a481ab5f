// From the open file to a link, and from the page's address to the open file.
import { buttonRow, showDialog, tell } from '../page/dialogs.js';
import { button, element } from '../page/dom.js';
import { lastSheet, open, openSheet } from './desk.js';
import { readLink, writeLink } from './link.js';

export async function share(): Promise<void> {
  const written = await writeLink(openSheet());
  if ('reason' in written) return void tell('No link was made', written.reason);
  const value = Object.assign(new URL(location.href), { search: '', hash: written.fragment }).href;
  const news = element('p', { role: 'status' });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      news.textContent = 'The link is copied.';
    } catch {
      news.textContent = 'Copy the link from the field.';
    }
  }
  void copy();
  await showDialog('Share', (answer) => [
    element(
      'p',
      {},
      'The link holds the text as it is now, and opens where the cursor is. Nothing is uploaded.',
    ),
    element('input', { value, readOnly: true, ariaLabel: 'Link' }),
    news,
    buttonRow(
      button('Copy', () => void copy()),
      button('Close', answer, 'primary'),
    ),
  ]);
}

export async function openAddress(): Promise<void> {
  const { hash } = location;
  const shared = hash ? await readLink(hash.slice(1)) : undefined;
  // Another address has overtaken this one.
  if (hash !== location.hash) return openAddress();
  if (shared && 'text' in shared) return open({ name: 'shared.crys', linked: true, ...shared });
  await open(lastSheet());
  if (shared) void tell('The link cannot be opened', shared.reason);
}
