// What the inspector's page and the extension tell each other.
import type { Inspection, View } from '../../../server/src/lsp/protocol.js';

export interface PanelState {
  /** The last value shown. It stays, dimmed, while there is a `notice`. */
  readonly inspection?: Inspection;
  readonly notice?: string;
  readonly pinned: boolean;
}

export type Move = 'first' | 'previous' | 'next' | 'last';

export type PanelMessage =
  | { readonly kind: 'ready' | 'pin' }
  | { readonly kind: 'view'; readonly view: View }
  | { readonly kind: 'move'; readonly move: Move }
  | { readonly kind: 'export'; readonly to: 'clipboard' | 'file' }
  | { readonly kind: 'insert'; readonly text: string };
