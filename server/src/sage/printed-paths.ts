// [[-3]] (X) [[3], [4]], alone or in a list. Each factor is a list of rows, from top to bottom.
import { type Numeral, numeral } from '../language/evaluation/from-numbers.js';
import { clipped } from '../language/notation.js';
import { type Span, fail } from '../language/problem.js';
import { type Block, tokensOf } from './blocks.js';
import { type Found, type FoundColumn, spanning } from './found.js';

export function refuseDropped(at: Span): never {
  const message =
    "SageMath’s default model prints columns without the letters that drop. Print .to_tensor_product_of_kirillov_reshetikhin_tableaux() of the element, or use model='KR'.";
  fail(at, 'unsupported', message);
}

export function printedPaths(block: Block): Found[] {
  const tokens = tokensOf(block, /\(X\)|[+-]{4,}|-?\d+|\S/g);
  let next = 0;
  const sees = (text: string, ahead = 0): boolean => tokens.at(next + ahead)?.text === text;
  const takes = (text: string): boolean => sees(text) && ++next > 0;

  function unreadable(): never {
    const found = tokens.at(next);
    if (found && (/^[+-]{4}/.test(found.text) || (sees(']') && sees('[', -1)))) refuseDropped(found);
    const fault = found ? `“${clipped(found.text)}” does not fit here` : 'this one is cut off';
    fail(
      found ?? tokens[next - 1],
      'syntax',
      `A path is read as print shows it, [[-3]] (X) [[3], [4]]; ${fault}.`,
    );
  }

  function row(): Numeral {
    if (!takes('[') || !/\d/.test(tokens.at(next)?.text ?? '')) unreadable();
    const letter = tokens[next++];
    if (sees(','))
      fail(
        tokens[next],
        'unsupported',
        'A row of several letters belongs to B(r,s) with s > 1, which is not supported.',
      );
    if (!takes(']')) unreadable();
    return numeral(BigInt(letter.text), letter);
  }

  function column(): FoundColumn {
    if (!takes('[')) unreadable();
    const { start } = tokens[next - 1];
    const letters = [row()];
    while (takes(',')) letters.push(row());
    if (!takes(']')) unreadable();
    return { letters, start, end: tokens[next - 1].end };
  }

  const startsList = (): boolean =>
    sees('(') || (sees('[') && sees('[', 1) && (sees('[', 2) || sees(']', 2)));
  const listed = startsList();
  const paths: FoundColumn[][] = [];
  const closers: string[] = [];
  do {
    while (startsList()) closers.push(tokens[next++].text === '(' ? ')' : ']');
    const columns = [column()];
    while (takes('(X)')) columns.push(column());
    paths.push(columns);
    while (sees(closers.at(-1) ?? '', Number(sees(','))))
      next += closers.splice(-1).length + Number(sees(','));
  } while (takes(',') && next < tokens.length);
  if (next < tokens.length || closers.length > 0) unreadable();

  const doubtful = listed && paths.every((columns) => columns.length === 1);
  return paths.map((columns) => ({ kind: 'path', columns, doubtful, ...spanning(columns) }));
}
