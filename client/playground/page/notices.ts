// Messages that leave the focus where it is.
import { button, byId, element } from './dom.js';

const NOTICE_MILLISECONDS = 15_000;

export interface Notice {
  update(text: string): void;
  close(): void;
}

export function showNotice(text: string, action: string, act: () => void): Notice {
  const paragraph = element('p', {}, text);
  const notice = element('div', {}, paragraph, button(action, act));
  byId('notices').append(notice);
  return { update: (news) => (paragraph.textContent = news), close: () => notice.remove() };
}

/** A `lasting` one stays until it is closed. */
export function notify(text: string, lasting = false): void {
  const notice = showNotice(text, 'Close', () => notice.close());
  if (!lasting) setTimeout(() => notice.close(), NOTICE_MILLISECONDS);
}

let statusTimer: ReturnType<typeof setTimeout> | undefined;

export function showStatus(text: string, milliseconds = 6000): void {
  byId('status').textContent = text;
  clearTimeout(statusTimer);
  statusTimer = setTimeout(() => byId('status').replaceChildren(), milliseconds);
}
