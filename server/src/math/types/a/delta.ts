// δ in type A, which walks up the diagram once, and its mirror image, which takes off a column of height n.
import type { Workspace } from '../../bijection/workspace.js';
import type { Letter } from '../../crystal/crystal.js';

/** The node that a walk meets j-th. */
const nodeAt = (work: Workspace, j: number, mirrored: boolean): number =>
  mirrored ? work.cartan.rank + 1 - j : j;

/** The letter is 1 more than the number of nodes passed. For the mirror image, n + 2 − letter is the missing one. */
export function deltaA(work: Workspace, mirrored = false): Letter {
  let letter = 1;
  for (let least: number | undefined = 1; letter <= work.cartan.rank; letter++) {
    least = work.selectShortest(nodeAt(work, letter, mirrored), least, mirrored);
    if (least === undefined) break;
  }
  work.resize(-1, nodeAt(work, 1, mirrored));
  return letter;
}

export function deltaInvA(work: Workspace, letter: Letter, mirrored = false): void {
  for (let j = letter - 1, most = Infinity; j >= 1; j--)
    most = work.selectLongest(nodeAt(work, j, mirrored), most, mirrored);
  work.resize(1, nodeAt(work, 1, mirrored));
}
