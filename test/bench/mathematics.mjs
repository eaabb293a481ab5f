import assert from 'node:assert/strict';
import { loadSource } from '../../scripts/lib/load-source.mjs';
import { onPath } from '../../scripts/lib/programs.mjs';
import { duration, inCrys, inSage, repeat, row, table } from './measure.mjs';

const { asData, randomElement, randomPath } = await loadSource('test/bench/inputs.ts');

const paths = (count, n, length, firstSeed = 0) =>
  repeat(count, (j) => asData(randomPath(n, length, firstSeed + j)));
const power = (k, times, lambda) => ({ n: 4, factors: Array(times).fill(k), lambda });
const OTHER = 1000;

/** A request is one process. Its `warmUp` inputs never include a timed one. */
function comparisons() {
  const bijection = (task) => [{ task, warmUp: paths(8, 6, 100, OTHER), inputs: paths(3, 6, 400) }];
  const smaller = [
    power(2, 4),
    power(1, 8),
    { n: 4, factors: [2, 2, 2, 1, 1] },
    { n: 4, factors: [2, 2, 2, 3, 4] },
    { n: 4, factors: [2, 2, 2, 2, 1] },
  ];
  const whole = (task, times) => repeat(3, () => ({ task, warmUp: smaller, inputs: [power(2, times)] }));
  return [
    ['Φ, D6, 400 mixed factors', 'warm', 300, bijection('phi')],
    ['Φ⁻¹, D6, 400 mixed factors', 'warm', 300, bijection('phiInv')],
    [
      'first R on B(4,1) ⊗ B(3,1), D6',
      'cold',
      1000,
      repeat(3, (j) => ({ task: 'R', inputs: [asData(randomElement(6, [4, 3], j))] })),
    ],
    [
      'energy, D5, 20 mixed factors',
      'warm',
      100,
      [{ task: 'energy', warmUp: paths(500, 5, 20, OTHER), inputs: paths(51, 5, 20) }],
    ],
    ['list the 90,865 rcs of B(2,1)^6, D4', 'warm', 50, whole('rcs', 6)],
    ['M for all weights of B(2,1)^6, D4', 'warm', 300, whole('M', 6)],
    ['X for all weights of B(2,1)^5, D4', 'warm', 1000, whole('X', 5)],
  ];
}

export function against() {
  const hasSage = onPath('sage') && !process.env.CRYS_NO_SAGE;
  table(
    'Against SageMath',
    'work',
    'state',
    'Crys',
    'memory',
    'SageMath',
    'memory',
    'ratio',
    'target',
    'Crys cold',
  );
  for (const [work, state, target, requests] of comparisons()) {
    const ours = inCrys(...requests);
    const cold = inCrys(...requests.map(({ task, inputs }) => ({ task, inputs: inputs.slice(0, 1) })));
    // SageMath compiles nothing as it runs; only its energy has tables to fill.
    const forSage = (request) =>
      request.task === 'energy' ? request : { ...request, warmUp: request.warmUp?.slice(0, 1) };
    const theirs = hasSage ? inSage(...requests.map(forSage)) : undefined;
    if (theirs)
      assert.ok(
        JSON.stringify(ours.answers) === JSON.stringify(theirs.answers),
        `The answers differ: ${work}.`,
      );
    const ratio = theirs && Math.floor(theirs.seconds / ours.seconds);
    const compared = theirs
      ? [duration(theirs.seconds), theirs.memory, `${ratio}×${ratio < target ? ' (missed)' : ''}`]
      : ['not run', '', ''];
    row(work, state, duration(ours.seconds), ours.memory, ...compared, `${target}×`, duration(cold.seconds));
  }
}

export function reach() {
  table('Reach', 'work, cold', 'time', 'memory');
  const once = (work, task, input) => {
    const { seconds, memory, answers } = inCrys({ task, inputs: [input] });
    row(work, duration(seconds), memory);
    return answers[0];
  };
  once('hold the 90,865 rcs of B(2,1)^6 in memory, D4', 'rcsKept', power(2, 6));
  once('M for all weights of B(2,1)^8, D4', 'M', power(2, 8));
  for (const [at, input] of [
    ['B(2,1)^12 at Λ2', power(2, 12, [0, 1, 0, 0])],
    ['B(1,1)^40 at 0', power(1, 40, [0, 0, 0, 0])],
  ]) {
    assert.deepEqual(once(`X for ${at}, D4`, 'X', input), once(`M for ${at}, D4`, 'M', input));
  }
  const [long] = paths(1, 8, 10_000);
  assert.deepEqual(once('Φ, 10,000 mixed factors, D8', 'phi', long), long.columns);
  once('Φ⁻¹, 10,000 mixed factors, D8', 'phiInv', long);
  once('energy, 10,000 mixed factors, D8', 'energy', long);
  once('R on B(20,1) ⊗ B(13,1), D50', 'R', asData(randomElement(50, [20, 13], 0)));
}

export function growth() {
  table('Growth', 'work, warm', 'size', '1×', '10×', 'factor');
  const compare = (work, size, task, inputsAt) => {
    const [small, large] = [1, 10].map((scale) =>
      inCrys({ task, warmUp: inputsAt(scale, OTHER), inputs: inputsAt(scale, 0) }),
    );
    row(
      work,
      size,
      duration(small.seconds),
      duration(large.seconds),
      (large.seconds / small.seconds).toFixed(1),
    );
    return [small, large];
  };
  const byLength = (scale, seed) => paths(5, 8, 1000 * scale, seed);
  compare('energy, D8', '1,000 factors', 'energy', byLength);
  compare('Φ, D8', '1,000 factors', 'phi', byLength);
  const lengths = compare('Φ⁻¹, D8', '1,000 factors', 'phiInv', byLength).map(
    ({ answers }) => new Set(answers[0].flat().map(([length]) => length)).size,
  );
  row('distinct string lengths there', '', ...lengths, (lengths[1] / lengths[0]).toFixed(1));
  compare('Φ, 100 mixed factors', 'rank 10', 'phi', (scale, seed) => paths(5, 10 * scale, 100, seed));
  compare('R on B(2n/5,1) ⊗ B(3n/10,1)', 'rank 10', 'R', (scale, seed) =>
    repeat(9, (j) => asData(randomElement(10 * scale, [4 * scale, 3 * scale], seed + j))),
  );
}
