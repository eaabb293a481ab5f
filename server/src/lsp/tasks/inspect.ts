// What the inspector shows for a cursor.
import { clampTo, scopeAt, valueAt, wholeProduct } from '../../language/evaluation/focus.js';
import { localsOf } from '../../language/evaluation/scope.js';
import type { Subject } from '../../language/evaluation/statement.js';
import { clipped } from '../../language/notation.js';
import { type Expr, pathTo, point } from '../../language/syntax/tree.js';
import { type Value, rankOf } from '../../language/values.js';
import { phiInv } from '../../math/bijection/phi.js';
import { isHighest } from '../../math/crystal/highest.js';
import { termsOf } from '../../render/fermionic-terms.js';
import { graphOf, hasGraph } from '../../render/graph.js';
import { type Page, paragraph } from '../../render/html/markup.js';
import { stepPage } from '../../render/html/stepper.js';
import { PAGE_SIZE, termsPage, valuePage } from '../../render/html/value.js';
import { shortText } from '../../render/source.js';
import type { Inspection, View } from '../protocol.js';

export interface InspectRequest {
  readonly offset: number;
  readonly view: View;
  readonly index: number;
  readonly brief?: boolean;
}

/** The part under the cursor, where a number stands for what holds it and a factor for its whole product. */
function partAt(root: Expr, text: string, offset: number): Expr {
  const path = pathTo(root, clampTo(root, text, point(offset)));
  let index = path.length - 1;
  if (index > 0 && path[index].kind === 'integer') index--;
  const isArithmetic = (expr: Expr): boolean =>
    expr.kind === 'chain' && ['sum', 'product', 'power'].includes(expr.level);
  while (index > 0 && path[index].kind !== 'call' && isArithmetic(path[index - 1])) index--;
  return path[wholeProduct(path, index)];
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
): (Inspection & { offset: number; rank?: number }) | undefined {
  const { expr: root, text } = subject.statement;
  const part = root && partAt(root, text, request.offset);
  const scope = part && scopeAt(subject, part);
  if (!part || !scope) return undefined;
  const value = valueAt(subject, part, scope);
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
    source: clipped(text.slice(part.start, part.end).replace(/\s+/g, ' '), 120),
    offset: part.start,
    rank: (value.kind === 'list' ? value.value.origin?.scope.rank : rankOf(value)) ?? subject.rank,
    views,
    view,
  };
}
