import { isCloser, isOpener } from './characters.js';
import type { Token } from './tokens.js';

/** What a bracket holds, where that changes how it is read or written. */
export type Contents = 'letters' | 'signs' | 'partitions' | 'strings' | 'rc crystal' | 'indices' | 'position';

export interface Bracket {
  readonly token: Token;
  readonly holds?: Contents;
}

/** Follows the brackets through a statement's tokens. */
export class BracketStack {
  readonly open: Bracket[] = [];
  private closed?: Bracket;
  private previous?: Token;

  get holds(): Contents | undefined {
    return this.open.at(-1)?.holds;
  }

  read(token: Token): void {
    if (isOpener(token.type)) this.open.push({ token, holds: this.contents(token.type) });
    this.closed = isCloser(token.type) ? this.open.pop() : undefined;
    this.previous = token;
  }

  private contents(opener: string): Contents | undefined {
    const before = this.previous;
    if (opener === '{') return this.closed?.holds === 'rc crystal' ? 'partitions' : undefined;
    if (opener === '(') {
      if (this.holds === 'partitions') return 'strings';
      if (before?.type === 'rc' || before?.type === 'urc') return 'rc crystal';
      return before?.text === 'B' ? 'indices' : undefined;
    }
    if (before?.type === 'spin') return 'signs';
    const followsValue = before?.type === 'ID' || (this.closed && this.closed.holds !== 'letters');
    return followsValue ? 'position' : 'letters';
  }
}
