// What the inspector shows for a cursor.
import { localsOf } from '../../language/evaluation/scope.js';
import type { Subject } from '../../language/evaluation/statement.js';
import { point } from '../../language/syntax/tree.js';
import { type Value, algebraOf } from '../../language/values.js';
import { phiInv } from '../../math/bijection/phi.js';
import { isHighest } from '../../math/crystal/highest.js';
import { termsOf } from '../../render/fermionic-terms.js';
import { graphOf, hasGraph } from '../../render/graph/picture.js';
import { type Page, paragraph } from '../../render/html/markup.js';
import { stepPage } from '../../render/html/stepper.js';
import { PAGE_SIZE, termsPage, valuePage } from '../../render/html/value.js';
import { shortText } from '../../render/source.js';
import type { Inspection, View } from '../../lsp/protocol.js';
import { focusOn } from './focused.js';

export interface InspectRequest {
  readonly offset: number;
  readonly view: View;
  readonly index: number;
  readonly brief?: boolean;
}

function viewsOf(value: Value): View[] {
  const hasSteps = value.kind === 'rc' || (value.kind === 'element' && isHighest(value.value));
  return [
    'value',
    ...(hasSteps ? (['phi', 'phiInv'] as const) : []),
    ...(hasGraph(value) ? (['graph'] as const) : []),
  ];
}

export function inspect(
  subject: Subject,
  request: InspectRequest,
): (Inspection & { offset: number; type?: string }) | undefined {
  const focus = focusOn(subject, point(request.offset));
  if (!focus) return undefined;
  const { part, scope, value, source } = focus;
  const views = request.brief ? ['value' as const] : viewsOf(value);
  const view = views.includes(request.view) ? request.view : 'value';
  const index = view === request.view ? request.index : 0;

  let page: Page = { html: '' };
  if (view === 'value') {
    page = valuePage(value, index, request.brief ?? false);
    const terms = !request.brief && termsOf(part, scope, PAGE_SIZE, index * PAGE_SIZE);
    if (terms && terms.terms.length > 0) page = termsPage(page, terms, index);
  } else if (view !== 'graph' && (value.kind === 'rc' || value.kind === 'element')) {
    page = stepPage(value.kind === 'rc' ? value.value : phiInv(value.value), view === 'phi', index);
  }
  const firstCase = localsOf(scope).map(([name, bound]) =>
    paragraph(`In the first case, ${name} = ${shortText(bound, 200)}.`, 'aside'),
  );
  return {
    ...page,
    html: firstCase.join('') + page.html,
    graph: view === 'graph' ? graphOf(value) : undefined,
    source,
    offset: part.start,
    type:
      (value.kind === 'list' ? value.value.origin?.scope.algebra : algebraOf(value))?.name ?? subject.type,
    views,
    view,
  };
}
