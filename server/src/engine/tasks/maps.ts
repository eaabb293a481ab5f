// Applies the functions that have an action to the value under the cursor.
import { type Builtin, callBuiltin } from '../../language/builtins/builtin.js';
import { BUILTINS, builtinNamed } from '../../language/builtins/index.js';
import { evaluate } from '../../language/evaluation/evaluate.js';
import {
  clampTo,
  isOpen,
  selectedFactors,
  tensorGap,
  valueAt,
  wholeProduct,
} from '../../language/evaluation/focus.js';
import type { Scope } from '../../language/evaluation/scope.js';
import { type Subject, scopeOf } from '../../language/evaluation/statement.js';
import { LIMITS } from '../../language/limits.js';
import { clipped, productText, subscript } from '../../language/notation.js';
import { Failure, Refusal, type Span } from '../../language/problem.js';
import { type Expr, type ExprOf, covers, pathTo } from '../../language/syntax/tree.js';
import {
  KIND_NAMES,
  type Kind,
  type Value,
  type ValueOf,
  crystalValue,
  equals,
  integer,
} from '../../language/values.js';
import { backtrack, interval } from '../../math/backtrack.js';
import { type Crystal, type Product, multiplicities, sameProduct } from '../../math/crystal/crystal.js';
import { shortText, wholeText } from '../../render/source.js';
import type { Choice } from '../../lsp/protocol.js';

/** New text for a part of a statement. */
export interface Rewrite extends Span {
  readonly title: string;
  readonly text: string;
  readonly kind: Kind;
  /** Whether the text, if it is a product, needs parentheses in that place. */
  readonly underPower?: boolean;
}

export type Application =
  Rewrite | { readonly prompt: string; readonly choices: Choice[] } | { readonly reason: string };

interface Target {
  readonly span: Span;
  readonly value: ValueOf<'element' | 'rc' | 'tableau'>;
  readonly underPower: boolean;
  /** The i of Rᵢ, when the cursor is on a ⊗ of the target. */
  readonly position?: number;
}

const MOST_ORDERS = 24;

const refuse = (reason: string): Refusal => new Refusal('not-applicable', reason);

/** How many tensor factors the operands from `gap` on have together. */
export function factorsAfter({ operands }: ExprOf<'chain'>, gap: number, scope: Scope): number {
  return operands.slice(gap).reduce((count, operand) => {
    const value = evaluate(operand, scope);
    return count + (value.kind === 'element' ? value.value.factors.length : 0);
  }, 0);
}

function findTarget(subject: Subject, cursor: Span): Target {
  const { expr: root, text } = subject.statement;
  const nothing = refuse('Put the cursor on a crystal element or a rigged configuration.');
  if (!root) throw nothing;
  const selection = clampTo(root, text, cursor);
  const path = pathTo(root, selection);
  // Without spaces, a cursor at a ⊗ also touches a factor; the ⊗ wins.
  const atSign = path.findLastIndex((part) => tensorGap(part, selection) !== undefined);
  if (atSign >= 0) path.length = atSign + 1;
  const scope = scopeOf(subject);
  for (let index = path.length - 1; index >= 0; index--) {
    const inner = selectedFactors(path[index], selection);
    if (inner.kind === 'integer') continue;
    if (isOpen(subject, inner)) throw refuse('This depends on a “for” variable, so it has no single value.');
    const found = valueAt(subject, inner, scope);
    if (found.kind !== 'element' && found.kind !== 'rc' && found.kind !== 'tableau') continue;

    const gap = tensorGap(inner, selection);
    const stays =
      gap !== undefined || covers(selection, inner) || isOpen(subject, path[wholeProduct(path, index)]);
    const at = stays ? index : wholeProduct(path, index);
    const expr = at === index ? inner : path[at];
    const value = expr === inner ? found : valueAt(subject, expr, scope);
    if (value.kind !== found.kind) throw nothing;
    if (value.value.algebra.name !== subject.type) {
      throw refuse(
        `This value has type ${value.value.algebra.name}, and its result cannot be written under another type.`,
      );
    }
    const outer = path[at - 1] as Expr | undefined;
    const position = gap && inner.kind === 'chain' ? factorsAfter(inner, gap, scope) : undefined;
    return {
      span: expr,
      value: value,
      position,
      underPower: outer?.kind === 'chain' && outer.level === 'power',
    };
  }
  throw nothing;
}

/** The reversed order first, then others in dictionary order. */
function otherOrders(product: Product): Product[] {
  const { algebra, factors } = product;
  const orders = [{ algebra, factors: factors.toReversed() }];
  const counts = multiplicities(factors);
  const arrangements = backtrack<Crystal>((prefix) => {
    if (prefix.length === factors.length) return undefined;
    const used = multiplicities(prefix);
    return [...counts].filter(([B, count]) => count > (used.get(B) ?? 0)).map(([B]) => B);
  });
  for (const order of factors.length <= 100 ? arrangements : []) {
    const candidate = { algebra, factors: order.slice() };
    if (!sameProduct(candidate, orders[0]) && orders.push(candidate) > MOST_ORDERS) break;
  }
  return orders.filter((order) => !sameProduct(order, product));
}

interface Option {
  readonly label: string;
  readonly args: readonly Value[];
}

/** The calls that an action can stand for at a target. */
function optionsFor(row: Builtin, { value, position }: Target): Option[] {
  const parameter = row.parameters[row.action?.asks === 'node' ? 1 : 0];
  if (parameter.accept(value) === undefined) {
    const wanted = parameter.expects.replace(/(,| or) none.*/, '');
    throw refuse(`${row.action?.title} applies to ${wanted}, and this is ${KIND_NAMES[value.kind]}.`);
  }
  const numbered = (i: number, args: Value[]): Option => ({
    label: `${row.name}${subscript(i)} (i = ${i})`,
    args,
  });
  if (row.action?.asks === 'node') {
    return interval(value.kind === 'tableau' ? 1 : 0, value.value.algebra.rank).map((i) =>
      numbered(i, [integer(i), value]),
    );
  }
  if (row.action?.asks === 'position' && value.kind === 'element') {
    const positions = position
      ? [position]
      : interval(1, Math.max(1, Math.min(value.value.factors.length - 1, 100)));
    return positions.map((i) => numbered(i, [value, integer(i)]));
  }
  if (row.action?.asks === 'crystal' && value.kind !== 'tableau') {
    const orders = otherOrders(value.value);
    if (orders.length === 0) throw refuse('All factors lie in the same crystal, so there is no other order.');
    return orders.map((order) => ({
      label: clipped(productText(order), 70),
      args: [value, crystalValue(order)],
    }));
  }
  return [{ label: '', args: [value] }];
}

const resultOf = (row: Builtin, { value }: Target, { args }: Option): Value =>
  callBuiltin(row, args, { algebra: () => value.value.algebra, countCases: () => undefined });

function rewrite(row: Builtin, target: Target, option: Option): Rewrite {
  const result = resultOf(row, target, option);
  const { title = '', idle, asks } = row.action ?? {};
  if (result.kind === 'none') throw refuse(`${option.label} gives none, the crystal zero, on this element.`);
  if (idle && equals(result, target.value)) throw refuse(idle);
  const text = wholeText(result, LIMITS.statementCharacters / 2);
  if (text === undefined) throw refuse('The result is too long to write into the file.');
  const named =
    row.name === 'highest'
      ? title
      : asks === 'crystal'
        ? `Apply ${title} to ${option.label}`
        : `Apply ${title}`;
  return {
    start: target.span.start,
    end: target.span.end,
    title: named,
    text,
    kind: result.kind,
    underPower: target.underPower,
  };
}

function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof Failure) return `This expression has no value. ${error.message}`;
  throw error;
}

function attempt<T>(work: () => T[]): T[] {
  try {
    return work();
  } catch (error) {
    reasonFor(error);
    return [];
  }
}

/** Every map that applies without a further question. */
export function applicableMaps(subject: Subject, cursor: Span): Rewrite[] {
  return attempt(() => {
    const target = findTarget(subject, cursor);
    return BUILTINS.filter(({ action }) => action && action.asks !== 'node').flatMap((row) =>
      attempt(() => {
        const options = optionsFor(row, target);
        return options.length > 1 && row.action?.asks === 'position'
          ? []
          : [rewrite(row, target, options[0])];
      }),
    );
  });
}

export function applyMap(
  subject: Subject,
  request: { cursor: Span; name: string; choice?: number },
): Application {
  const row = builtinNamed(request.name);
  if (!row?.action) return { reason: `There is no map named ${clipped(request.name)}.` };
  try {
    const target = findTarget(subject, request.cursor);
    const options = optionsFor(row, target);
    const chosen = options.length === 1 ? options[0] : options[request.choice ?? -1];
    if (chosen) return rewrite(row, target, chosen);
    const choices = options.map((option) => ({
      label: option.label,
      description: shortText(resultOf(row, target, option), 70),
    }));
    const prompts = {
      node: 'Pick the node i',
      position: 'Pick i, counted from the right',
      crystal: 'Pick the new order',
    };
    return { prompt: prompts[row.action.asks ?? 'node'], choices };
  } catch (error) {
    return { reason: reasonFor(error) };
  }
}
