// Whole crystals B^{r,s}: their members, their order, and the searches in them.
import { describe, expect, test } from 'vitest';
import { phiInv, rigged } from '../../server/src/math/bijection/phi.js';
import { backtrack } from '../../server/src/math/backtrack.js';
import { subtract } from '../../server/src/math/cartan/cartan.js';
import { checkKnTableau, checkRectangle } from '../../server/src/math/crystal/membership.js';
import { elements, e, f, single } from '../../server/src/math/crystal/tensor.js';
import { checkUnrestricted } from '../../server/src/math/rigged/admissibility.js';
import { sortStrings } from '../../server/src/math/rigged/configuration.js';
import { algebraNamed } from '../../server/src/math/types/index.js';
import { nodesOf } from '../support/math.js';
import { pairsOf } from '../support/products.js';
import { randomSource } from '../support/random.js';
import { productIn } from '../support/types.js';

const SMALL = ['A3', 'B3', 'C3', 'D4', 'A5^(2)', 'A4^(2)', 'A4^(2)†', 'D4^(2)'];

const words = (letters, length) =>
  Array.from(
    backtrack((word) => (word.length < length ? letters : undefined)),
    (word) => word.slice(),
  );

/** The crystal as its arrows define it: all that they reach from u(B), with those of node 0. */
function reached(B) {
  const found = new Map([[`${B.generator}`, single(B, B.generator)]]);
  for (const b of found.values()) {
    for (const next of nodesOf(b).flatMap((i) => [e(i, b), f(i, b)]))
      if (next && !found.has(`${next.tableaux[0]}`)) found.set(`${next.tableaux[0]}`, next);
  }
  return new Set(found.keys());
}

describe.each(SMALL)('in %s', (type) => {
  const algebra = algebraNamed(type);
  const { rank, rules, alphabet } = algebra;
  const crystals = nodesOf({ algebra })
    .slice(1)
    .flatMap((r) => [1, 2].map((s) => algebra.crystal(r, s)));

  test('the rules accept exactly what the arrows reach, and the list holds the same', () => {
    for (const B of crystals) {
      const columns = words(alphabet.letters, B.height).filter(
        (column) => !rules.checkColumn(B.family, column) && rules.crystalOf(B.family, column, B.s) === B,
      );
      const accepted = words(columns, B.s).filter((rectangle) => !checkRectangle(B, rectangle));
      const expected = reached(B);
      expect(new Set(accepted.map(String))).toEqual(expected);
      expect([...B.elements()].map(String).sort()).toEqual([...expected].sort());
    }
  });

  test('counting finds each element at its place, and columns come in dictionary order', () => {
    for (const B of crystals) {
      const listed = [...B.elements()];
      expect(listed.map((_, index) => B.elementAt(BigInt(index)))).toEqual(listed);
      if (B.s > 1) continue;
      const key = (column) =>
        column
          .toReversed()
          .map((letter) => String.fromCharCode(65 + alphabet.letters.indexOf(letter)))
          .join('');
      if (B.family !== 'spinor') expect(listed.map(key)).toEqual(listed.map(key).sort());
    }
  });

  test('a bounded search finds what a filter finds', () => {
    const below = randomSource(7);
    for (const B of crystals) {
      for (let round = 0; round < 4; round++) {
        const [bound, depth] = [3, 5].map((most) => Array.from({ length: rank }, () => below(most)));
        const within = (b) =>
          algebra.cartan.rootCoordinates(subtract(B.topWeight, B.weight(b))).every((d, a) => d <= depth[a]);
        const expected = [...B.elements()].filter((b) =>
          bound.every((most, a) => B.varphi(a + 1, b) <= most),
        );
        expect([...B.elements(bound)]).toEqual(expected);
        expect([...B.elements(bound, depth)].filter(within)).toEqual(expected.filter(within));
      }
    }
  });

  test('the tableaux of two columns are those that rectangles drop to', () => {
    const B = algebra.crystal(2, 2);
    const dropped = [...B.elements()].map((b) => B.drop(b)).filter((columns) => columns.flat().length === 4);
    const columns = words(alphabet.letters, 2).filter((column) => !rules.checkColumn('kn', column));
    const accepted = words(columns, 2).filter((pair) => !checkKnTableau(algebra, pair));
    expect(accepted.map(String).sort()).toEqual(dropped.map(String).sort());
  });

  test('strings near an unrestricted configuration are accepted exactly when they are Φ⁻¹ of an element', () => {
    const B = productIn(type, [
      [1, 2],
      [rank, 1],
    ]);
    const all = [...elements(B)].map((b) => phiInv(b));
    const known = new Set(all.map((x) => JSON.stringify(pairsOf(x))));
    const below = randomSource(11);
    const verdicts = new Set();
    for (let round = 0; round < 1500; round++) {
      const partitions = all[below(all.length)].partitions.map((strings) => strings.slice());
      const strings = partitions[below(rank)];
      const [{ length, rigging } = { length: 1, rigging: 0 }] = strings.splice(below(strings.length + 1), 1);
      const changed = {
        length: length + below(3) - 1,
        rigging: rigging + [-2, -1, -0.5, 0, 0.5, 1][below(6)],
      };
      if (changed.length > 0) strings.push(changed);
      const x = rigged(B, partitions.map(sortStrings));
      const isValid = known.has(JSON.stringify(pairsOf(x)));
      expect([pairsOf(x), checkUnrestricted(x).length === 0]).toEqual([pairsOf(x), isValid]);
      verdicts.add(isValid);
    }
    expect(verdicts.size).toBe(2);
  });
});
