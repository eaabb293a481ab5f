// δ in type A, which walks up the diagram once, and its mirror image, which takes off a column of height n.
import type { Selection, Workspace } from '../../bijection/workspace.js';
import type { Letter } from '../../crystal/crystal.js';

/** The node that a walk meets j-th. */
const nodeAt = (work: Workspace, j: number, mirrored: boolean): number =>
  mirrored ? work.cartan.rank + 1 - j : j;

/** The letter is 1 more than the number of nodes passed. For the mirror image, n + 2 − letter is the missing one. */
export function deltaA(work: Workspace, mirrored = false): { selected: Selection[]; letter: Letter } {
  const selected: Selection[] = [];
  for (let j = 1, least = 1; j <= work.cartan.rank; j++) {
    const a = nodeAt(work, j, mirrored);
    const length = work.shortestSingular(a, least);
    if (length === undefined) break;
    selected.push({ a, length, barred: mirrored });
    least = length;
  }
  work.resize(selected, -1, nodeAt(work, 1, mirrored));
  return { selected, letter: selected.length + 1 };
}

export function deltaInvA(work: Workspace, letter: Letter, mirrored = false): Selection[] {
  const selected: Selection[] = [];
  for (let j = letter - 1, most = Number.MAX_SAFE_INTEGER; j >= 1; j--) {
    const a = nodeAt(work, j, mirrored);
    most = work.longestSingular(a, most);
    selected.push({ a, length: most, barred: mirrored });
  }
  work.resize(selected, 1, nodeAt(work, 1, mirrored));
  return selected;
}
