// What the inspector asks for and what it gets, as plain data.
import type { GraphPicture } from '../../render/graph/picture.js';
import type { Page, Paging, Sorting } from '../../render/html/page.js';

export type { Paging, Sorting };

export type View = 'value' | 'phi' | 'phiInv' | 'graph' | 'decomposition';

/** How the user looks at a value. */
export interface Viewpoint {
  readonly view: View;
  /** The step or page, from 0. */
  readonly index: number;
  readonly sorting?: Sorting;
}

export interface Inspection extends Page {
  /** The inspected expression, shortened. */
  readonly source: string;
  readonly views: readonly View[];
  /** The view that was asked for, or `value` where that has no meaning. */
  readonly view: View;
  readonly graph?: GraphPicture;
  /** Set when the page shows why there is no value. */
  readonly invalid?: true;
}
