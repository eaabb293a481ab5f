import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { crys, folderWith } from '../support/command.js';
import { columnsIn } from '../support/latex.js';

describe('export', () => {
  const exported = (input, ...args) =>
    crys(['export', '-', '--format', ...args], { input: `type D4\n${input}` });

  test('takes every bare expression, and an error stops no other', () => {
    const { status, stdout, stderr } = exported('let b = [3]\n[1, 2]\n[9]\nb ⊗ b', 'latex');
    expect([status, columnsIn(stdout)]).toEqual([1, [[1, 2], [3], [3]]]);
    expect(stderr).toMatch(/^<stdin>:4:2: error: /);
  });

  test('--name takes the last let of the name, and evaluates only what that needs', () => {
    const { status, stdout } = exported(
      "let b' = [1]\nlet c = [4]\nsum(range(1, 10^15))\nlet b' = c ⊗ b'",
      'latex',
      '--name',
      "b'",
    );
    expect([status, columnsIn(stdout)]).toEqual([0, [[4], [1]]]);
  });

  test('a graph format passes over what has no graph', () => {
    expect(exported('q\nB(1,1)', 'dot')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^digraph/),
      stderr: expect.stringMatching(/^<stdin>:2:1: warning: .*this is a polynomial/),
    });
    expect(exported('let p = q', 'dot', '--name', 'p')).toMatchObject({ status: 1, stdout: '' });
  });

  test('an evolution becomes an automaton of SageMath, with its carrier and its steps', () => {
    const { stdout, stderr } = exported(
      'q\nevolution(boxes[2 1 -3], 4, B(1,2))',
      'sage',
      '--aspect',
      'automaton',
    );
    expect(stdout.replace(/\s+/g, ' ')).toContain(
      "SolitonCellularAutomata( [[2], [1], [-3]], ['D', 4, 1], vacuum=1) line_3.evolve(carrier_capacity=2, carrier_index=1, number=4)",
    );
    expect(stderr).toContain('this is a polynomial');
  });

  test('SageMath code names a bare expression after its line, and prints it when standalone', () => {
    expect(exported('true', 'sage', '--standalone').stdout).toBe('# true\nline_2 = True\nprint(line_2)\n');
  });

  test.each([
    ['let b = [1]', ['latex'], 'nothing to export'],
    ['{phiInv(b) for b in B(1,1)}', ['latex'], '[not-highest-weight]'],
    ['elements(B(2,1)^30)', ['sage'], '[limit]'],
    ['{i for i in range(1, 10^15) if i < 0}', ['svg', '--timeout', '0.5'], '[not-evaluated]'],
  ])('%j gives status 1 and no output', (input, args, words) => {
    expect(exported(input, ...args)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  test.each([
    [['pdf']],
    [['sage', '--steps']],
    [['latex', '--graph']],
    [['svg', '--steps', '--graph']],
    [['latex', '--name', 'c']],
  ])('%j is wrong usage', (args) =>
    expect(exported('let b = [1]', ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^crys: .+\n$/),
    }),
  );

  test('--output writes a file, but never over the input', () => {
    const cwd = folderWith({ 'a.crys': '1 + 1' });
    expect(crys(['export', 'a.crys', '--format', 'latex', '-o', 'é 1.tex'], { cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(join(cwd, 'é 1.tex'), 'utf8')).toContain('\n2\n');
    expect(crys(['export', 'a.crys', '--format', 'latex', '--output', './a.crys'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'a.crys'), 'utf8')).toBe('1 + 1');
  });
});

describe('import', () => {
  const input = '\n1[ ]0\n\n(/)\n\n(/)\n\n(/)\n\n';

  test('writes a formatted file', () => {
    const { stdout } = crys(['import', 'test/fixtures/sage/pathlist.txt']);
    expect(stdout).toBe(
      'type D5\n[1, 3, 4, -5, -2] ⊗ [2, -1] ⊗ [1] ⊗ [1] ⊗ [1] // b\nrc(B(5,1) ⊗ B(2,1) ⊗ B(1,1)^3) { (2:1) (2:0, 1:0) (2:0, 1:0) (1:0) (2:0) }\n',
    );
    expect(crys(['fmt', '--check', '-'], { input: stdout }).status).toBe(0);
  });

  test.each(['B(1,1)^3', '[[1,1], [1, 1], [1,1]]'])('takes --crystal %s', (crystal) => {
    expect(crys(['import', '-', '--type', 'D4', '--crystal', crystal], { input })).toEqual({
      status: 0,
      stdout: 'type D4\nrc(B(1,1)^3) { (1:0) () () () }\n',
      stderr: '',
    });
  });

  test.each([
    [[], 2, 'Name it with --type'],
    [['--type', 'D4'], 2, 'Name it with --crystal'],
    [['--type', 'D3'], 2, 'crys: --type: Type D3 is A3'],
    [['--type', 'D4..D5'], 2, 'crys: --type: an import takes one type'],
    [['--type', 'D4', '--crystal', 'Bhat(3)'], 2, 'crys: --crystal: SageMath has no hatted'],
    [['--type', 'D4', '--crystal', '[1]'], 2, 'crys: --crystal: This is a crystal element, not a crystal'],
    [['--type', 'D4', '--crystal', 'B'], 2, 'crys: --crystal: The name B is not defined'],
    [['--type', 'D5', '--crystal', 'B(1,1)^3'], 1, '[partition-count]'],
    [['--type', 'D4', '--crystal', 'B(1,1)^4'], 1, '<stdin>:2:1: error: SageMath has the vacancy number'],
  ])('%j gives nothing', (args, status, words) => {
    expect(crys(['import', '-', ...args], { input })).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  test('its advice works when it is followed', () => {
    const input = "sage: mine(['D',4,2])\n[[3]] (X) [[E]]\n";
    const { status, stdout, stderr } = crys(['import', '-'], { input });
    expect([status, stdout]).toEqual([2, '']);
    const [, option, type] = /Name it with (--type) "(.*?)"/.exec(stderr);
    expect(crys(['import', '-', option, type], { input })).toEqual({
      status: 0,
      stdout: 'type D4^(2)\n[3] ⊗ [∅]\n',
      stderr: '',
    });
    expect(crys(['import', '-', '--type', 'D4'], { input })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.not.stringContaining('--type'),
    });
  });

  test.each(['', 'Dear colleague,'])('%j has nothing to import', (text) => {
    expect(crys(['import', '-'], { input: text })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('there is no path'),
    });
  });
});
