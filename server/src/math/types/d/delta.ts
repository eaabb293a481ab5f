// δ of §4.4 and its inverse: the choices that they make, and then `Workspace.resize` to move the boxes.
import type { Letter } from '../../crystal/crystal.js';
import type { Selection, Workspace } from '../../bijection/workspace.js';

/** The strings that δ shortens, in the order it finds them, and the letter that it produces. */
function selectForDelta(work: Workspace): { selected: Selection[]; letter: Letter } {
  const n = work.cartan.rank;
  const selected: Selection[] = [];
  let least = 1;
  for (let a = 1; a <= n - 2; a++) {
    const length = work.shortestSingular(a, least);
    if (length === undefined) return { selected, letter: a };
    selected.push({ a, length, barred: false });
    least = length;
  }

  const i = work.shortestSingular(n - 1, least);
  const j = work.shortestSingular(n, least);
  if (i !== undefined) selected.push({ a: n - 1, length: i, barred: false });
  if (j !== undefined) selected.push({ a: n, length: j, barred: false });
  if (i === undefined) return { selected, letter: j === undefined ? n - 1 : -n };
  if (j === undefined) return { selected, letter: n };

  least = Math.max(i, j);
  for (let a = n - 2; a >= 1; a--) {
    const length = work.shortestSingular(a, least, selected[a - 1].length);
    if (length === undefined) return { selected, letter: -(a + 1) };
    selected.push({ a, length, barred: true });
    least = length;
  }
  return { selected, letter: -1 };
}

/** The strings that δ⁻¹ lengthens for a letter: δ's way through the nodes, walked backwards. */
function selectForDeltaInverse(work: Workspace, letter: Letter): Selection[] {
  const n = work.cartan.rank;
  const selected: Selection[] = [];
  const taken: number[] = [];
  const select = (a: number, most: number, barred: boolean): number => {
    const length = work.longestSingular(a, most, taken[a]);
    selected.push({ a, length, barred });
    return (taken[a] = length);
  };

  let most = Number.MAX_SAFE_INTEGER;
  if (letter === n) most = select(n - 1, most, false);
  else if (letter === -n) most = select(n, most, false);
  else if (letter < 0) {
    for (let a = -letter; a <= n - 2; a++) most = select(a, most, true);
    most = Math.min(select(n - 1, most, false), select(n, most, false));
  }
  for (let a = letter > 0 ? Math.min(letter - 1, n - 2) : n - 2; a >= 1; a--) most = select(a, most, false);
  return selected;
}

export function deltaD(work: Workspace): { selected: Selection[]; letter: Letter } {
  const removal = selectForDelta(work);
  work.resize(removal.selected, -1);
  return removal;
}

export function deltaInvD(work: Workspace, letter: Letter): Selection[] {
  const selected = selectForDeltaInverse(work, letter);
  work.resize(selected, 1);
  return selected;
}
