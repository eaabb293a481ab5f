import { describe, expect, test } from 'vitest';
import { holds, pointsOn } from '../../server/src/render/graph/geometry.js';
import { layOut, scaleIn } from '../../server/src/render/graph/layout.js';
import { graphOf } from '../../server/src/render/graph/picture.js';
import { run } from '../support/language.js';

/** The inspector beside the editor on a laptop. */
const PANEL = { width: 640, height: 560 };

const graph = (type, source) => graphOf(run(`type ${type}\n${source}`).values[0]);

describe.each([
  ['D4', 'B(1,1)'],
  ['D4', 'B(2,1)'],
  ['D4', 'B(4,1)'],
  ['D5', 'B(1,1)'],
  ['D5', 'B(2,1)'],
  ['D5', 'B(4,1)'],
  ['D20', 'B(1,1)'],
])('the graph of %s, %s', (type, source) => {
  const { nodes, arrows } = graph(type, source);
  const layout = layOut(nodes, arrows, PANEL);
  const { boxes, routes } = layout;

  test('fits the panel with letters of at least 10 pixels', () =>
    expect(15 * scaleIn(PANEL, layout)).toBeGreaterThanOrEqual(10));

  test('has no arrow through a vertex, and each runs between its own two', () => {
    expect(routes).toHaveLength(arrows.length);
    for (const { from, to, curve } of routes) {
      expect([holds(boxes[from], curve[0], 1), holds(boxes[to], curve[3], 1)]).toEqual([true, true]);
      expect(boxes.filter((box) => pointsOn(curve, 2).some((point) => holds(box, point, -3)))).toEqual([]);
    }
  });

  test('keeps its vertices in place without the 0-arrows', () => {
    const classical = arrows.filter(({ i }) => i > 0);
    const places = (all) =>
      all.map(({ x, y }) => [x - all[0].x, y - all[0].y].map((d) => Math.round(d + 0.1)));
    expect(places(layOut(nodes, classical, PANEL).boxes)).toEqual(places(boxes));
  });
});

test('no two vertices overlap, whatever the frame', () => {
  const { nodes, arrows } = graph('A2', 'B(1,2) ⊗ B(2,1) ⊗ B(1,1)');
  for (const frame of [PANEL, { width: 0, height: 0 }, { width: 3000, height: 200 }]) {
    const { boxes } = layOut(nodes, arrows, frame);
    const overlapped = (box) =>
      boxes.filter((other) =>
        holds({ ...box, width: box.width + other.width, height: box.height + other.height }, other),
      );
    expect(boxes.map((box) => overlapped(box).length)).toEqual(boxes.map(() => 1));
  }
});
