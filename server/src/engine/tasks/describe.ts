// What a hover says about the text at an offset.
import { isCrystalName } from '../../language/builtins/crystals.js';
import { builtinNamed } from '../../language/builtins/index.js';
import { isOpen, scopeAt, tensorGap, valueAt } from '../../language/evaluation/focus.js';
import { type Scope, localsOf } from '../../language/evaluation/scope.js';
import type { Subject } from '../../language/evaluation/statement.js';
import { clipped, subscript } from '../../language/notation.js';
import { Failure, type Span } from '../../language/problem.js';
import { type Expr, type ExprOf, covers, pathTo } from '../../language/syntax/tree.js';
import { element } from '../../language/values.js';
import { slice } from '../../math/crystal/tensor.js';
import { H, R } from '../../math/energy/r-matrix.js';
import { type Card, helpCard, valueCard } from '../../render/card.js';
import { shapeText, termSource, termsOf } from '../../render/fermionic-terms.js';
import { shortText } from '../../render/source.js';
import { drawTerm } from '../../render/svg/formulas.js';
import { under } from '../../render/svg/picture.js';
import { HOVER_ROOM } from '../../render/svg/value.js';
import { factorsAfter } from './maps.js';

export interface Description extends Span {
  readonly cards: readonly Card[];
}

const TERMS_SHOWN = 8;

interface Target {
  /** What the hover underlines. */
  readonly span: Span;
  readonly expr: Expr;
  /** Where `expr` is evaluated, when that is not its own place. */
  readonly within?: Expr;
  readonly help?: Card;
}

/** A number inside a literal, a crystal's name or a product such as 2Λ1 means little by itself. */
function absorbsNumbers(expr: Expr): boolean {
  if (expr.kind === 'chain') return expr.level === 'power' || expr.level === 'product';
  return expr.kind === 'column' || expr.kind === 'rc' || isCrystalName(expr);
}

function targetAt({ statement }: Subject, offset: number): Target | undefined {
  const { expr: root, name, variables } = statement;
  const char = { start: offset, end: offset + 1 };
  if (!root) return undefined;
  if (name && covers(name, char)) return { span: name, expr: root };
  const path = pathTo(root, char);
  let expr = path.at(-1);
  if (!expr) return undefined;

  const declared = variables.find(
    (variable) => variable.binder?.start === variable.start && covers(variable, char),
  );
  if (declared && expr.kind === 'comprehension') {
    return { span: declared, expr: { kind: 'name', ...declared }, within: expr.body };
  }
  const outer = path.at(-2);
  if (expr.kind === 'integer' && outer && absorbsNumbers(outer)) expr = outer;
  const row = expr.kind === 'call' && covers(expr.callee, char) ? builtinNamed(expr.callee.name) : undefined;
  return { span: expr, expr, help: row && helpCard(row) };
}

function neighbourCard(subject: Subject, chain: ExprOf<'chain'>, gap: number, scope: Scope): Card[] {
  const whole = valueAt(subject, chain, scope);
  if (whole.kind !== 'element') return [];
  const i = factorsAfter(chain, gap, scope);
  const { length } = whole.value.factors;
  if (i < 1 || i >= length) return [];
  const pair = slice(whole.value, length - i - 1, length - i + 1);
  const exchanged = `${shortText(element(pair), 120)} ↦ ${shortText(element(R(pair, 1)), 120)}`;
  const facts = [
    [`Local energy H${subscript(i)}`, String(H(pair, 1))] as const,
    [`R${subscript(i)}`, exchanged] as const,
  ];
  return [{ title: 'The two neighbours of this ⊗', facts }];
}

function termsCard(expr: Expr, scope: Scope): Card[] {
  const { terms = [], more } = termsOf(expr, scope, TERMS_SHOWN) ?? {};
  if (terms.length === 0) return [];
  return [
    {
      title: 'The terms of M, one for each configuration',
      picture: under(
        terms.map((term) => drawTerm(term, { ...HOVER_ROOM, rows: 6 })),
        14,
      ),
      facts: terms.map((term) => [clipped(shapeText(term), 80), clipped(termSource(term), 200)]),
      notes: more
        ? [`Shortened to the first ${TERMS_SHOWN} terms. The inspector pages through all of them.`]
        : [],
    },
  ];
}

function valueCards(subject: Subject, { expr, within }: Target, offset: number, brief: boolean): Card[] {
  const scope = scopeAt(subject, within ?? expr, within !== undefined || isOpen(subject, expr));
  if (!scope) return [{ title: 'No value', notes: ['The comprehension around this has no case.'] }];
  const card = valueCard(valueAt(subject, expr, scope), brief);
  const firstCase = localsOf(scope).map(([name, value]) => `${clipped(name)} = ${shortText(value, 80)}`);
  const notes = [
    ...(card.notes ?? []),
    ...(firstCase.length > 0 ? [`In the first case: ${firstCase.join(', ')}.`] : []),
  ];
  const gap = tensorGap(expr, { start: offset, end: offset + 1 });
  if (brief) return [{ ...card, notes }];
  const neighbours = gap && expr.kind === 'chain' ? neighbourCard(subject, expr, gap, scope) : [];
  return [...neighbours, ...termsCard(expr, scope), { ...card, notes }];
}

/** With `helpOnly` nothing is evaluated. */
export function describe(
  subject: Subject,
  { offset, brief = false, helpOnly = false }: { offset: number; brief?: boolean; helpOnly?: boolean },
): Description | undefined {
  const target = targetAt(subject, offset);
  if (!target) return undefined;
  const cards = target.help ? [target.help] : [];
  try {
    if (helpOnly)
      cards.push({ title: 'Not evaluated', notes: ['This takes too long to compute for a hover.'] });
    else cards.push(...valueCards(subject, target, offset, brief));
  } catch (error) {
    // A part without a value has a diagnostic of its own, which the editor shows in the same hover.
    if (!(error instanceof Failure)) throw error;
  }
  return { start: target.span.start, end: target.span.end, cards };
}
