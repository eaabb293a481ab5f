// Light or dark: the system's, until the user chooses the other.
import { Emitter } from 'monaco-editor';
import type { Theme } from '../../../server/src/lsp/protocol.js';
import { byId } from './dom.js';
import { preferences } from './storage.js';

const system = matchMedia('(prefers-color-scheme: dark)');
const changed = new Emitter<Theme>();

const ofSystem = (): Theme => (system.matches ? 'dark' : 'light');

export function currentTheme(): Theme {
  const chosen = preferences.get('theme');
  return chosen === 'dark' || chosen === 'light' ? chosen : ofSystem();
}

export const onThemeChange = changed.event;

export function paint({ documentElement, body }: Document): void {
  documentElement.dataset.theme = currentTheme();
  for (const theme of ['light', 'dark']) body.classList.toggle(`vscode-${theme}`, theme === currentTheme());
}

function apply(): void {
  paint(document);
  byId('theme').textContent = currentTheme() === 'dark' ? 'Light' : 'Dark';
  changed.fire(currentTheme());
}

export function switchTheme(): void {
  const other = currentTheme() === 'dark' ? 'light' : 'dark';
  if (other === ofSystem()) preferences.delete('theme');
  else preferences.set('theme', other);
  apply();
}

export function followTheme(): void {
  system.addEventListener('change', apply);
  apply();
}
