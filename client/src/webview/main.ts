// The inspector's page. The server sends finished, escaped HTML; this adds the controls.
import type { Inspection, View } from '../../../server/src/lsp/protocol.js';
import type { Move, PanelMessage, PanelState } from './messages.js';

declare function acquireVsCodeApi(): { postMessage(message: PanelMessage): void };

const host = acquireVsCodeApi();
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const buttons = (selector: string): HTMLButtonElement[] => [
  ...document.querySelectorAll<HTMLButtonElement>(selector),
];

const KEYS: Readonly<Record<string, Move | undefined>> = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  Home: 'first',
  End: 'last',
};

/** What the content was made from. Drawing it again would lose the focus, the pan and the zoom. */
let drawn = '';

function showControls(inspection?: Inspection): void {
  byId('source').textContent = inspection?.source ?? '';
  for (const button of buttons('[data-view]')) {
    button.hidden = !inspection?.views.includes(button.dataset.view as View);
    button.setAttribute('aria-pressed', String(button.dataset.view === inspection?.view));
  }
  const paging = inspection?.paging;
  byId('pager').hidden = !paging || (paging.index === 0 && !paging.more);
  if (!paging) return;
  // Steps count from the start, which is step 0; pages count from 1.
  const shift = paging.unit === 'Step' ? 0 : 1;
  const total = paging.count === undefined ? '' : ` of ${paging.count - 1 + shift}`;
  byId('place').textContent = `${paging.unit} ${paging.index + shift}${total}`;
  const possible = {
    first: paging.index > 0,
    previous: paging.index > 0,
    next: paging.more,
    last: paging.more && total !== '',
  };
  // Not `disabled`: a focused button that becomes disabled swallows the arrow keys.
  for (const button of buttons('[data-move]'))
    button.setAttribute('aria-disabled', String(!possible[button.dataset.move as Move]));
}

async function showContent(inspection?: Inspection): Promise<void> {
  const key = JSON.stringify([inspection?.html, inspection?.graph]);
  if (key === drawn) return;
  drawn = key;
  const content = byId('content');
  content.innerHTML = inspection?.html ?? '';
  if (!inspection?.graph) return;
  const { showGraph } = await import('./graph.js');
  if (key === drawn)
    showGraph(content, inspection.graph, (text) => host.postMessage({ kind: 'insert', text }));
}

window.addEventListener('message', ({ data: { inspection, notice, pinned } }: MessageEvent<PanelState>) => {
  byId('pin').setAttribute('aria-pressed', String(pinned));
  byId('pin').textContent = pinned ? 'Pinned' : 'Pin';
  byId('notice').textContent = notice ?? '';
  byId('notice').hidden = !notice;
  byId('content').classList.toggle('stale', Boolean(notice));
  for (const button of buttons('[data-export]'))
    button.setAttribute('aria-disabled', String(!inspection || Boolean(notice)));
  showControls(inspection);
  void showContent(inspection);
});

document.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest('button');
  if (!button || button.getAttribute('aria-disabled') === 'true') return;
  const { view, move, insert, export: to } = button.dataset;
  if (to === 'clipboard' || to === 'file') host.postMessage({ kind: 'export', to });
  if (view) host.postMessage({ kind: 'view', view: view as View });
  if (move) host.postMessage({ kind: 'move', move: move as Move });
  if (insert) host.postMessage({ kind: 'insert', text: insert });
  if (button.id === 'pin') host.postMessage({ kind: 'pin' });
});

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const move = byId('pager').hidden ? undefined : KEYS[event.key];
  if (move) host.postMessage({ kind: 'move', move });
  else if (event.key === 'p') host.postMessage({ kind: 'pin' });
  else return;
  event.preventDefault();
});

host.postMessage({ kind: 'ready' });
