// δ of §4.4 and its inverse: the strings that they select, after which the workspace moves the boxes.
import type { Workspace } from '../../bijection/workspace.js';
import type { Letter } from '../../crystal/crystal.js';

/** Walks up the diagram, through the fork and back down. Where it finds no string, it has its letter. */
function selectForDelta(work: Workspace): Letter {
  const n = work.cartan.rank;
  let least: number | undefined = 1;
  for (let a = 1; a <= n - 2; a++) {
    least = work.selectShortest(a, least);
    if (least === undefined) return a;
  }

  const i = work.selectShortest(n - 1, least);
  const j = work.selectShortest(n, least);
  if (i === undefined) return j === undefined ? n - 1 : -n;
  if (j === undefined) return n;

  least = Math.max(i, j);
  for (let a = n - 2; a >= 1; a--) {
    least = work.selectShortest(a, least, true);
    if (least === undefined) return -(a + 1);
  }
  return -1;
}

export function deltaD(work: Workspace): Letter {
  const letter = selectForDelta(work);
  work.resize(-1);
  return letter;
}

/** δ's way through the nodes for that letter, walked backwards. */
export function deltaInvD(work: Workspace, letter: Letter): void {
  const n = work.cartan.rank;
  let most = Infinity;
  if (letter === n) most = work.selectLongest(n - 1, most);
  else if (letter === -n) most = work.selectLongest(n, most);
  else if (letter < 0) {
    for (let a = -letter; a <= n - 2; a++) most = work.selectLongest(a, most, true);
    most = Math.min(work.selectLongest(n - 1, most), work.selectLongest(n, most));
  }
  for (let a = letter > 0 ? Math.min(letter - 1, n - 2) : n - 2; a >= 1; a--)
    most = work.selectLongest(a, most);
  work.resize(1);
}
