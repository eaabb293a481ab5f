// F6 goes from pane to pane, since the editor takes Tab for itself.
import { codeEditor } from '../editor/code-editor.js';
import { byId } from './dom.js';

/** In the order of the keys, from the editor on. The last two are passed over while they are empty. */
const PANES = ['editor', 'inspector', 'notices', 'running', 'toolbar'];

function focus(id: string): boolean {
  const target = id === 'editor' ? codeEditor : byId(id).querySelector<HTMLElement>('iframe, button');
  if (!target || byId(id).hidden) return false;
  target.focus();
  return true;
}

export function moveBetweenPanes(event: KeyboardEvent): void {
  if (event.key !== 'F6' || document.querySelector('dialog')) return;
  event.preventDefault();
  const order = event.shiftKey ? PANES.toReversed() : PANES;
  const here = order.findIndex((id) => byId(id).contains(document.activeElement));
  [...order.slice(here + 1), ...order].some(focus);
}
