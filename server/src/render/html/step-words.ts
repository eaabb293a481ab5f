// The sentences that explain one move of Φ or Φ⁻¹.
import { atNode } from '../../language/notation.js';
import type { Move } from '../../math/bijection/phi.js';
import type { Selection } from '../../math/bijection/workspace.js';
import type { Letter } from '../../math/crystal/crystal.js';

const letterName = (letter: Letter): string =>
  letter > 0 ? String(letter) : String(-letter).replace(/\d/g, '$&\u0305');

const nu = (a: number): string => atNode('ν', a);

const ell = ({ a, barred }: Selection): string => atNode(barred ? 'ℓ̄' : 'ℓ', a);

const nodeList = (nodes: readonly number[]): string =>
  nodes.length > 6
    ? `${nu(nodes[0])}, ${nu(nodes[1])}, …, ${nu(nodes[nodes.length - 1])}`
    : nodes.map(nu).join(', ');

/** The length that δ had reached when it came to the selection at `index`, or when it stopped. */
function reached(selected: readonly Selection[], index: number, n: number, atFork: boolean): number {
  const before = selected.slice(0, index).filter(({ a, barred }) => !atFork || barred || a <= n - 2);
  return Math.max(1, ...before.map(({ length }) => length));
}

function whyDeltaStops(selected: readonly Selection[], letter: Letter, n: number): string {
  if (letter === -1) return `The way leads back to ${nu(1)}`;
  const atFork = letter >= n - 1 || letter === -n;
  const least = reached(selected, selected.length, n, atFork);
  if (letter === n - 1) return `Neither ${nu(n - 1)} nor ${nu(n)} has a singular string of length ≥ ${least}`;
  const a = letter > 0 ? letter : -letter - 1;
  return `${nu(a)} has no ${letter < 0 && !atFork ? 'further ' : ''}singular string of length ≥ ${least}`;
}

function deltaSentences(selected: readonly Selection[], letter: Letter, n: number): string[] {
  const choices = selected.map((selection, index) => {
    const least = reached(selected, index, n, selection.a > n - 2);
    const which = selection.barred ? 'on the way back, the shortest other' : 'the shortest';
    return `In ${nu(selection.a)}, ${which} singular string of length ≥ ${least} gives ${ell(selection)} = ${selection.length}.`;
  });
  const change =
    selected.length > 0
      ? 'Each selected string loses a box and is made singular again.'
      : 'No string changes.';
  return [
    ...choices,
    `${whyDeltaStops(selected, letter, n)}, so the letter is ${letterName(letter)}.`,
    change,
  ];
}

function deltaInverseSentences(selected: readonly Selection[], letter: Letter): string[] {
  if (selected.length === 0)
    return ['The letter 1 adds no box. The new factor raises the vacancy numbers of ν⁽¹⁾.'];
  const rule = `The letter ${letterName(letter)} fixes δ’s way through the partitions. Walk it backwards, each time to the longest singular string that is no longer than the one before.`;
  const choices = selected.map((selection) => {
    const found =
      selection.length > 0
        ? `that string has length ${selection.length}`
        : 'there is none, so a new string starts';
    return `In ${nu(selection.a)} ${found}: ${ell(selection)} = ${selection.length + 1}.`;
  });
  return [rule, ...choices, 'Each of them gains a box and is made singular again.'];
}

export function explain(move: Move, n: number): { title: string; sentences: string[] } {
  switch (move.map) {
    case 'ls':
      return {
        title: 'ls',
        sentences: ['The first column of the rectangle is split off. No string changes.'],
      };
    case 'lsInv':
      return { title: 'ls⁻¹', sentences: ['The column joins the rectangle. No string changes.'] };
    case 'emb':
      return {
        title: 'emb',
        sentences: [
          `A spinor goes through the embedding: every length, rigging and vacancy number doubles, and the spinor becomes a column of ${n} letters.`,
        ],
      };
    case 'embInv':
      return {
        title: 'emb⁻¹',
        sentences: ['The spinor is done. All lengths and riggings are even, and are halved again.'],
      };
    case 'tj':
      return {
        title: 'tj',
        sentences: [
          `The lowest of the column’s ${move.height} remaining boxes is split off as a factor of its own.`,
          `This adds a singular string of length 1 to ${nodeList(move.nodes)}. No vacancy number changes.`,
        ],
      };
    case 'tjInv':
      return {
        title: 'tj⁻¹',
        sentences: [
          `The new box joins the column, which now has height ${move.height}.`,
          `This removes a singular string of length 1 from ${nodeList(move.nodes)}. No vacancy number changes.`,
        ],
      };
    case 'delta':
      return {
        title: `δ gives the letter ${letterName(move.letter)}`,
        sentences: deltaSentences(move.selected, move.letter, n),
      };
    case 'deltaInv':
      return {
        title: `δ⁻¹ takes the letter ${letterName(move.letter)}`,
        sentences: deltaInverseSentences(move.selected, move.letter),
      };
  }
}
