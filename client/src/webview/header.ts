// The controls above the inspector's content.
import type { Paging, TypeChoice, View } from '../../../server/src/lsp/inspector-protocol.js';
import { buttons, byId } from './dom.js';
import type { Move, PanelState } from './messages.js';

function showPager(paging?: Paging): void {
  byId('pager').hidden = !paging || (paging.index === 0 && !paging.more);
  if (!paging) return;
  // Steps count from the start, which is step 0; pages count from 1.
  const shift = paging.unit === 'Step' ? 0 : 1;
  const grouped = (count: number): string => (count + shift).toLocaleString('en');
  const total = paging.count === undefined ? '' : ` of ${grouped(paging.count - 1)}`;
  byId('place').textContent = `${paging.unit} ${grouped(paging.index)}${total}`;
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

function showTypes(choice?: TypeChoice): void {
  const row = byId('types');
  const types = choice?.types ?? [];
  row.hidden = types.length === 0;
  // The buttons are kept, so that the one with the focus keeps it.
  while (row.children.length > types.length) row.lastElementChild?.remove();
  types.forEach(({ name, fails }, j) => {
    const button = (row.children.item(j) ?? row.appendChild(document.createElement('button'))) as HTMLElement;
    button.dataset.type = name;
    button.textContent = fails ? `${name} ✗` : name;
    button.title = fails ? `The statement fails in ${name}` : `Show the value in ${name}`;
    button.classList.toggle('fails', fails);
    button.setAttribute('aria-pressed', String(name === choice?.shown));
  });
}

export function showHeader({ inspection, choice, pinned }: PanelState): void {
  byId('source').textContent = byId('source').title = inspection?.source ?? '';
  byId('pin').setAttribute('aria-pressed', String(pinned));
  byId('pin').textContent = pinned ? 'Pinned' : 'Pin';
  for (const button of buttons('[data-export]'))
    button.setAttribute('aria-disabled', String(!inspection || inspection.invalid === true));
  const views = inspection?.views ?? [];
  byId('views').hidden = views.length < 2;
  for (const button of buttons('[data-view]')) {
    button.hidden = !views.includes(button.dataset.view as View);
    button.setAttribute('aria-pressed', String(button.dataset.view === inspection?.view));
  }
  showTypes(choice);
  showPager(inspection?.paging);
}
