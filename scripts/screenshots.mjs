// Retakes the pictures of docs/images in a real editor.
// With `--all FOLDER` it takes every scene in every theme instead, to be looked over, also
// those marked `review`, which no page shows. A last argument such as `graph,steps` names the only scenes.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { startPlayground } from './browser/drive.mjs';
import { THEMES, startWorkbench } from './lib/workbench.mjs';

const EXAMPLE_4_3 = `type D4
let B = B(1,1)^2 ⊗ B(2,1)^3
let x = rc(B) {
  (2:0, 1:0, 1:0)
  (2:0, 2:0, 1:1, 1:1)
  (2:0, 1:0)
  (3:0)
}
let b = phiTilde(x)
assert cocharge(x) == energy(b)
`;

const EXAMPLE_4_5 = `// Example 4.5
type D5
let B = B(5,1) ⊗ B(2,1) ⊗ B(1,1)^3
let y = rc(B) {
  (2:1)
  (2:0, 1:0)
  (2:0, 1:0)
  (1:0)
  (2:0)
}
weight(y)
`;

const SUMS = 'type D4\nlet B = B(1,1)^2 ⊗ B(2,1)^2\nM(B, Λ2)\nrcs(B, Λ2)\nsize(paths(B, Λ2))\n';

const COLLISION = `// Two solitons collide.
type A3
let b = boxes[
  2 3 1 1 1 1 1 1 1 1 1 1 2 2 3 4 4
]
evolution(b, 8)

// Φ⁻¹ makes their motion linear.
let x(t) = rigged(evolution(b, t)[t + 1])
strings(x(0), 1)
strings(x(1), 1)
strings(x(2), 1)
strings(x(3), 1)
`;

/** Drags the line between the two halves of the window to `x`. */
async function widenInspector({ page }, x) {
  const { width, height } = page.viewportSize();
  await page.mouse.move(width / 2, height / 2);
  await page.mouse.down();
  await page.mouse.move(x, height / 2, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(x / 2, height - 60);
}

async function inspect(window, text, command, ready) {
  await window.clickOn(text);
  await window.palette(command);
  await window.inspector.locator(ready).first().waitFor();
}

const SCENES = {
  overview: {
    files: Object.fromEntries(
      ['00-start.crys', '.vscode/settings.json'].map((name) => [
        name,
        readFileSync(`examples/${name}`, 'utf8'),
      ]),
    ),
    size: [1400, 790],
    act: (window) => window.inspector.locator('table').waitFor({ timeout: 90_000 }),
  },
  boxball: {
    text: COLLISION,
    size: [1400, 670],
    async act(window) {
      await inspect(window, 'evolution(', 'Crys: Show the inspector', '.rigged svg');
      await widenInspector(window, 450);
      await window.inspector.locator('.slider').fill('3');
      await window.inspector.getByText('From t = 3').click();
    },
  },
  table: {
    text: 'type A3, B3, C3, D4\nlet B = B(1,1)^2 ⊗ B(2,1)\n{{x, phiTilde(x), cocharge(x)} for x in rcs(B)}\n',
    size: [1300, 620],
    async act(window) {
      await inspect(window, '{{x', 'Crys: Show the inspector', '.data');
      await window.inspector.getByRole('button', { name: 'B3' }).click();
      await window.inspector.locator('[data-sort="2"]').click();
      await window.inspector.locator('[aria-sort="ascending"]').waitFor();
    },
  },
  counterexample: {
    text: 'type D4\nlet B = B(1,1)^2 ⊗ B(2,1)^2\nassert all(phi(x) == phiTilde(x) for x in rcs(B, Λ2))\n',
    size: [1300, 520],
    act: (window) => inspect(window, 'all(', 'Crys: Show the inspector', '.sides'),
  },
  kleber: {
    text: 'type D4\nlet B = B(2,2) ⊗ B(1,2)\ndecompose(B)\n',
    size: [1300, 440],
    async act(window) {
      await inspect(window, 'B = B', 'Crys: Show the inspector', 'dl');
      await window.inspector.getByRole('button', { name: 'Kleber’s tree' }).click();
      await window.inspector.locator('h1').waitFor();
    },
  },
  hover: { text: EXAMPLE_4_3, size: [900, 330], theme: 'dark', act: (window) => window.hoverOn('x = rc') },
  terms: { text: SUMS, size: [900, 440], review: true, act: (window) => window.hoverOn('M(B') },
  diagnostics: {
    text: 'type D4\nlet B = B(1,1)^2 ⊗ B(2,1)\n[2, 1] ⊗ [5]\nkn[1, 2, -2]\nrc(B) { (1:0) (1:2) () () }\nassert all(energy(phi(x)) == cc(x) for x in rcs(B))\n',
    size: [1300, 560],
    async act(window) {
      await window.palette('View: Focus Problems');
      await window.page.locator('.markers-panel .marker-message-line').nth(4).waitFor();
    },
  },
  actions: {
    text: 'type D4\nlet b = [3] ⊗ [1, 2]\nenergy(b)\n',
    size: [760, 640],
    async act(window) {
      await window.clickOn('⊗');
      await window.lightBulb();
    },
  },
  steps: {
    text: EXAMPLE_4_5,
    size: [1300, 820],
    async act(window) {
      await inspect(window, 'y = rc', 'Crys: Show phi step', 'h1');
      await widenInspector(window, 480);
      for (let step = 0; step < 3; step++) await window.inspector.getByText('Next').click();
      await window.inspector.getByText('Step 3 of').waitFor();
    },
  },
  graph: {
    text: 'type D4\nB(4,1)\nsize(B(4,1))\n',
    size: [1300, 640],
    theme: 'dark',
    async act(window) {
      await inspect(window, 'B(4', 'Crys: Show the crystal graph', '.vertex');
      await window.inspector.getByLabel('0-arrows').check();
    },
  },
  sums: {
    text: SUMS,
    size: [1300, 800],
    review: true,
    act: (window) => inspect(window, 'M(B', 'Crys: Show the inspector', '.bar'),
  },
  gallery: {
    text: SUMS,
    size: [1400, 700],
    review: true,
    act: (window) => inspect(window, 'rcs(B', 'Crys: Show the inspector', '.item'),
  },
  completion: {
    text: 'type D5\nlet B = B(2,1)^3\nsize(B)\n',
    size: [1100, 360],
    async act(window) {
      const { page } = window;
      await window.clickOn('size');
      await page.keyboard.press('Control+End');
      await page.keyboard.type('let b = phi', { delay: 80 });
      await page.locator('.suggest-widget .monaco-list-row').first().waitFor();
      await page.keyboard.press('Control+Space');
    },
  },
  copy: {
    text: EXAMPLE_4_5,
    size: [1300, 620],
    async act(window) {
      await inspect(window, 'y = rc', 'Crys: Show the inspector', 'dl');
      await window.inspector.getByRole('button', { name: 'Copy as…' }).click();
      await window.page.locator('.quick-input-list .monaco-list-row', { hasText: 'LaTeX' }).first().waitFor();
    },
  },
  menu: {
    text: EXAMPLE_4_3,
    size: [800, 620],
    review: true,
    act: (window) => window.contextMenuOn('x = rc'),
  },
  paste: {
    text: 'type D4\nlet B = B(1,1)^2 ⊗ B(2,1)^3\nsize(B)\n',
    size: [900, 300],
    theme: 'dark',
    async act(window) {
      await window.copy('0[ ][ ]0   0[ ][ ]0   0[ ][ ]0   0[ ][ ][ ]0');
      await window.clickOn('size');
      await window.page.keyboard.press('Control+End');
      await window.palette('Crys: Paste from SageMath');
      await window.page.locator('.quick-input-title', { hasText: 'tensor product' }).waitFor();
    },
  },
  pasted: {
    text: 'type D4\n2q² – q + 1;\n(B^{1,1})^{\\otimes 2} \\otimes B^{2,1}\n2\\Lambda_1 + \\Lambda_{4}\n[–3] ⊗ [4, 3]\n',
    size: [1200, 520],
    review: true,
    async act(window) {
      await window.palette('View: Focus Problems');
      await window.clickOn('B^{1');
      await window.lightBulb();
    },
  },
  rename: {
    text: EXAMPLE_4_3,
    size: [900, 520],
    review: true,
    async act(window) {
      await window.clickOn('x = rc');
      await window.page.keyboard.press('F2');
      await window.page.locator('.rename-box input').waitFor();
    },
  },
  references: {
    text: EXAMPLE_4_3,
    size: [900, 520],
    review: true,
    async act(window) {
      await window.clickOn('x = rc');
      await window.palette('Peek References');
      await window.page.locator('.reference-zone-widget .referenceMatch').first().waitFor();
    },
  },
  budget: {
    text: 'type D5\nlet B = B(2,1)^9\nassert all(cocharge(x) == energy(phiTilde(x)) for x in rcs(B))\nM(B(2,1)^2, 0)\n',
    size: [1000, 320],
    async act({ page }) {
      await page.getByRole('button', { name: 'Run in full' }).click();
      await page.locator('.notifications-toasts').getByText(/cases/).waitFor();
    },
  },
};

const [flag, ...rest] = process.argv.slice(2);
const [folder, only] = flag === '--all' ? rest : ['docs/images', flag];
mkdirSync(folder, { recursive: true });

/** Widgets fade in for so many milliseconds. */
const FADING = 900;
const isWanted = (name) => !only || only.split(',').includes(name);
const fileOf = (name, theme) => join(folder, flag === '--all' ? `${name}-${theme}.png` : `${name}.png`);

function typesetExample() {
  const cwd = mkdtempSync(join(tmpdir(), 'crys-'));
  const run = (program, ...args) => execFileSync(program, args, { cwd });
  writeFileSync(join(cwd, 'a.crys'), `${EXAMPLE_4_3}x\nphi(x)\n`);
  run(
    process.execPath,
    resolve('dist/crys.js'),
    'export',
    'a.crys',
    '--format=latex',
    '--standalone',
    '--output=a.tex',
  );
  run('pdflatex', '-halt-on-error', 'a.tex');
  run(
    'pdftoppm',
    ...'-png -singlefile -r 144 -x 330 -y 275 -W 560 -H 230 a.pdf'.split(' '),
    resolve(folder, 'latex'),
  );
  rmSync(cwd, { recursive: true });
}

async function showPlayground() {
  const site = await startPlayground();
  try {
    for (const colorScheme of flag === '--all' ? ['light', 'dark'] : ['light']) {
      const tab = await site.openIn(await site.newContext({ colorScheme }));
      await tab.says('No problems');
      await tab.inspector.locator('table').waitFor();
      await tab.page.waitForTimeout(FADING);
      await tab.page.screenshot({ path: fileOf('playground', colorScheme) });
    }
  } finally {
    await site.stop();
  }
}

if (isWanted('latex')) typesetExample();
if (isWanted('playground')) await showPlayground();

const workbench = await startWorkbench();
try {
  for (const [
    name,
    { text, files = { 'example.crys': text }, size, theme: own = 'light', review, act },
  ] of Object.entries(SCENES)) {
    if (review && flag !== '--all') continue;
    if (!isWanted(name)) continue;
    for (const theme of flag === '--all' ? Object.keys(THEMES) : [own]) {
      const window = await workbench.open(files, { theme, width: size[0], height: size[1] });
      await window.ready();
      await act(window);
      await window.page.waitForTimeout(FADING);
      await window.page.screenshot({ path: fileOf(name, theme) });
      await window.close();
    }
  }
} finally {
  await workbench.stop();
}
