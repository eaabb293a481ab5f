// Follows the input of a session far enough to know the parent of each value. Nothing is run. Where a
// name or a method is not known, the factors count as unknown: it might have changed or reordered them.
import { sameNumbers } from '../math/cartan/cartan.js';
import { fail } from '../language/problem.js';
import type { Token } from './blocks.js';
import { KEYWORDS, makesParent, parentOf, valueIn } from './calls.js';
import type { Found, Parent } from './found.js';
import {
  type Arguments,
  type Literal,
  argumentsOf,
  closerOf,
  isName,
  literalOf,
  splitAt,
  targetsOf,
} from './python.js';

/** Words under which a value stays in its tensor product. */
const KEEPING = `crystals print list tuple sorted ascii_art unicode_art for in parent module_generators
  highest_weight_vectors an_element random_element first e f e_string f_string to_highest_weight to_lowest_weight
  to_rigged_configuration to_tensor_product_of_kirillov_reshetikhin_tableaux`.split(/\s+/);
const DROPPING = ['to_tensor_product_of_kirillov_reshetikhin_crystals', 'to_kirillov_reshetikhin_crystal'];

/** How a parent prints. */
const DESCRIPTION = /^(Rigged configurations|Tensor product of Kirillov - Reshetikhin tableaux) of type /;

/** What an expression is known to be. `echo` is a value that a call made and that nothing has changed since. */
export interface Origin {
  readonly parent?: Parent;
  readonly echo?: Found;
}

export interface Sighting extends Origin {
  readonly found: Found;
  readonly name?: string;
}

/** What all of these agree on. */
export function commonParent(parents: readonly (Parent | undefined)[]): Parent | undefined {
  const known = parents.filter((parent) => parent !== undefined);
  const first = known.at(0);
  if (!first || known.some(({ rank }) => rank !== first.rank)) return undefined;
  const same = parents.every((parent) => parent?.heights && sameNumbers(parent.heights, first.heights ?? []));
  return {
    rank: first.rank,
    heights: same ? first.heights : undefined,
    dropped: known.some(({ dropped }) => dropped),
  };
}

export class Session {
  /** Of what the last input prints. */
  origin: Origin = {};
  /** Of every statement that has to do with a parent. */
  readonly parents: Parent[] = [];
  private readonly literals = new Map<string, Literal>();
  private readonly origins = new Map<string, Origin>();
  /** Keywords that stand outside any call, and that no call has used. */
  private loose = new Map<string, Literal>();

  constructor(private readonly sight: (sighting: Sighting) => void) {}

  /** Says whether the tokens had a meaning. */
  read(tokens: readonly Token[]): boolean {
    this.origin = {};
    const statements = splitAt(tokens, ';');
    const origins = statements.map((statement) => this.statement(statement));
    const printing = origins.filter(
      (_, j) => statements[j][0].text === 'for' || targetsOf(statements[j]).length === 0,
    );
    this.origin =
      printing.length === 1 ? printing[0] : { parent: commonParent(printing.map(({ parent }) => parent)) };
    const isImport = ['from', 'import'].includes(tokens.at(0)?.text ?? '');
    return isImport || printing.length < origins.length || origins.some(({ parent, echo }) => parent ?? echo);
  }

  /** Gives out the value that loose keywords describe. */
  flush(): void {
    const { loose } = this;
    this.loose = new Map();
    const found = valueIn(loose);
    if (found) this.sight({ found, parent: commonParent(this.parents) });
  }

  private statement(tokens: readonly Token[]): Origin {
    const name =
      isName(tokens[0]) && tokens[1]?.text === '=' && tokens.length > 2 ? tokens[0].text : undefined;
    if (name && KEYWORDS.includes(name)) return this.keywords(tokens);
    const value = tokens.slice(name ? 2 : 0);
    const literal = name && literalOf(value, this.literals);
    let origin: Origin;
    try {
      origin = this.described(value) ?? this.trace(value, name);
    } finally {
      // A method, such as append, may change a list.
      if (tokens[1]?.text === '.') this.literals.delete(tokens[0].text);
      for (const { text } of targetsOf(tokens))
        [this.literals, this.origins].forEach((known) => known.delete(text));
    }
    if (origin.parent) this.parents.push(origin.parent);
    if (name) this.origins.set(name, origin);
    if (name && literal && literal.kind !== 'computed') this.literals.set(name, literal);
    return origin;
  }

  private keywords(tokens: readonly Token[]): Origin {
    for (const [keyword, literal] of argumentsOf(tokens, this.literals).named) {
      const isOtherValue = this.loose.has(keyword) || this.loose.has('pathlist') || keyword === 'pathlist';
      if (isOtherValue) this.flush();
      this.loose.set(keyword, literal);
      this.literals.set(keyword, literal);
    }
    return {};
  }

  private described(tokens: readonly Token[]): Origin | undefined {
    const words = tokens.slice(0, 12).map(({ text }) => text);
    if (!DESCRIPTION.test(words.join(' '))) return undefined;
    const [open, plural] = [words.indexOf('['), tokens.findIndex(({ text }) => text === 'factor') + 4];
    if (open < 0 || plural < 4 || plural >= tokens.length) return {};
    const positional = [tokens.slice(open, closerOf(tokens, open) + 1), tokens.slice(plural)].map((part) =>
      literalOf(part, this.literals),
    );
    return { parent: parentOf('RiggedConfigurations', { positional, named: new Map() }) };
  }

  private trace(tokens: readonly Token[], name?: string): Origin {
    const bound = new Set(tokens.filter((_, at) => tokens[at - 1]?.text === 'for').map(({ text }) => text));
    const parents: (Parent | undefined)[] = [];
    let [echo, dropped, callee]: [Found?, boolean?, Parent?] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const opensValue =
        token.text === '(' && KEYWORDS.includes(tokens[at + 1]?.text) && tokens[at + 2]?.text === '=';
      if (opensValue || (makesParent(token.text) && tokens[at + 1]?.text === '(')) {
        const open = opensValue ? at : at + 1;
        at = closerOf(tokens, open);
        if (at === tokens.length) fail(tokens[open], 'syntax', 'This “(” is never closed.');
        const args = argumentsOf(tokens.slice(open + 1, at), this.literals);
        if (opensValue) echo = this.called(args, callee, at === tokens.length - 1 ? name : undefined);
        else parents.push((callee = parentOf(token.text, args)));
      } else if (isName(token)) {
        const known =
          tokens[at - 1]?.text === '.' || bound.has(token.text) ? undefined : this.origins.get(token.text);
        callee = known?.parent;
        if (token.text !== 'print') echo = known?.echo;
        if (DROPPING.includes(token.text)) dropped = true;
        else if (token.text.endsWith('_tableaux')) dropped = false;
        const isHarmless =
          bound.has(token.text) ||
          this.literals.has(token.text) ||
          [...KEEPING, ...DROPPING].includes(token.text);
        if (callee || !isHarmless) parents.push(callee);
      }
    }
    const parent = commonParent(parents);
    return { parent: parent && { ...parent, dropped: dropped ?? parent.dropped }, echo };
  }

  private called({ named }: Arguments, parent?: Parent, name?: string): Found | undefined {
    for (const [keyword, literal] of named)
      if (this.loose.get(keyword) === literal) this.loose.delete(keyword);
    const found = valueIn(named);
    if (found) this.sight({ found, parent, name });
    return found;
  }
}
