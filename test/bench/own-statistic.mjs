// The cocharge of sweeps.mjs as a loop in JavaScript on the module.
import { cocharge, crystal, rcs } from '../../dist/library/index.js';

const n = 4;
const B = crystal(`D${n}`, Array(Number(process.argv[2])).fill([2, 1]));
const linked = (a, b) => (b === n ? a === b - 2 : b === a + 1);

function overlap(u, v) {
  let sum = 0;
  for (const [j] of u) for (const [k] of v) sum += Math.min(j, k);
  return sum;
}

function statistic({ partitions }) {
  let sum = 0;
  for (let a = 1; a <= n; a++) {
    const strings = partitions[a - 1];
    sum += overlap(strings, strings);
    for (let b = a + 1; b <= n; b++) if (linked(a, b)) sum -= overlap(strings, partitions[b - 1]);
    for (const [, rigging] of strings) sum += rigging;
  }
  return sum;
}

let cases = 0;
for (const x of rcs(B)) {
  if (statistic(x) !== cocharge(x))
    throw new Error(`The statistic is not the cocharge in case ${cases + 1}.`);
  cases++;
}
console.log(cases);
