import { execFileSync } from 'node:child_process';

export const CRYS_SIDE = 'dist/test/crys-side.js';

export const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

export function duration(seconds) {
  const [value, unit] = seconds >= 1 ? [seconds, 's'] : [seconds * 1000, 'ms'];
  return `${Number(value.toPrecision(value >= 100 ? 3 : 2))} ${unit}`;
}

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(title, ...heads) {
  console.log(`\n## ${title}\n`);
  row(...heads);
  row(...heads.map(() => '---'));
}

/** Runs each request in a fresh process, and pools the results. */
function measure(program, args, requests) {
  const results = requests.map((request) =>
    JSON.parse(execFileSync(program, args, { input: JSON.stringify(request), maxBuffer: 2 ** 30 })),
  );
  return {
    seconds: median(results.flatMap(({ seconds }) => seconds)),
    memory: `${Math.round(Math.max(...results.map(({ megabytes }) => megabytes)))} MB`,
    answers: results.flatMap(({ answers }) => answers),
  };
}

export const inCrys = (...requests) => measure(process.execPath, [CRYS_SIDE], requests);

export const inSage = (...requests) => measure('sage', ['-python', 'test/bench/sage-side.py'], requests);

/** The seconds that something takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
