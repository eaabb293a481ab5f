// The inspector's tabs: which values have each, and what it shows.
import type { Value } from '../../language/values.js';
import { type Rigged, phiInv } from '../../math/bijection/phi.js';
import { isHighest } from '../../math/crystal/highest.js';
import { termsOf } from '../../render/fermionic-terms.js';
import { graphOf, hasGraph } from '../../render/graph/picture.js';
import { stepPage } from '../../render/html/stepper.js';
import { TERMS_ON_A_PAGE, termsPage, valuePage } from '../../render/html/value.js';
import type { focusOn } from './focused.js';
import type { Inspection, View, Viewpoint } from './inspection.js';

export type Focus = NonNullable<ReturnType<typeof focusOn>>;

type Content = Omit<Inspection, 'source' | 'views' | 'view'>;

/** For a value that has the view, the function that draws it. */
type Offer = (value: Value) => ((focus: Focus, viewpoint: Viewpoint, brief: boolean) => Content) | undefined;

function itself({ part, scope, value }: Focus, { index }: Viewpoint, brief: boolean): Content {
  const page = valuePage(value, index, brief);
  const terms = !brief && termsOf(part, scope, TERMS_ON_A_PAGE, index * TERMS_ON_A_PAGE);
  return terms && terms.terms.length > 0 ? termsPage(page, terms, index) : page;
}

const steps =
  (forwards: boolean): Offer =>
  (value) => {
    const from =
      (x: () => Rigged): ReturnType<Offer> =>
      (_, { index }) =>
        stepPage(x(), forwards, index);
    if (value.kind === 'rc') return from(() => value.value);
    return value.kind === 'element' && isHighest(value.value) ? from(() => phiInv(value.value)) : undefined;
  };

const VIEWS: Readonly<Record<View, Offer>> = {
  value: () => itself,
  phi: steps(true),
  phiInv: steps(false),
  graph: (value) => (hasGraph(value) ? () => ({ html: '', graph: graphOf(value) }) : undefined),
};

export const viewsOf = (value: Value): View[] =>
  (Object.keys(VIEWS) as View[]).filter((view) => VIEWS[view](value));

export const pageOf = (focus: Focus, viewpoint: Viewpoint, brief: boolean): Content =>
  (VIEWS[viewpoint.view](focus.value) ?? itself)(focus, viewpoint, brief);
