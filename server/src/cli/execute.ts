// Goes through a program's statements in order: what `run`, `check`, `eval` and `export` share.
import type { Subject } from '../language/evaluation/statement.js';
import { type Problem, isError, problem } from '../language/problem.js';
import { Linker, type Placed, withoutCascade } from '../language/program.js';
import { headOf } from '../language/syntax/parse.js';
import type { Value } from '../language/values.js';
import type { Ending, Job, TaskName, TaskResult } from '../engine/tasks/index.js';
import { type Executor, statementSpans } from './executor.js';
import type { Source } from './source.js';
import { print, printProblem, printProblemAsJson } from './terminal.js';

export interface Execution {
  readonly executor: Executor;
  /** How the values of bare expressions are printed; not at all when absent. */
  readonly output?: 'text' | 'json';
  /** Whether each problem also goes to standard output, as a line of JSON. */
  readonly problemsAsJson?: boolean;
  /** Seconds for each statement. */
  readonly timeout?: number;
  /** Where the statements start that are to be evaluated, if not all are. */
  readonly only?: ReadonlySet<number>;
  /** Is given each value, and gives back what went wrong with it. */
  readonly use?: (
    entry: Placed,
    subject: Subject & { value: Value },
    run: StatementRun,
  ) => Promise<readonly Problem[]>;
}

class StatementRun {
  private readonly began = Date.now();

  constructor(
    private readonly source: Source,
    private readonly entry: Placed,
    private readonly options: Execution,
  ) {}

  private get secondsLeft(): number | undefined {
    const { timeout } = this.options;
    return timeout && Math.max(0.001, timeout - (Date.now() - this.began) / 1000);
  }

  private elsewhere<T extends TaskName>(job: Job<T>, quiet = false): Promise<Ending<T>> {
    const { line, text } = this.source.locate(this.entry.start);
    return this.options.executor.runInWorker(
      job,
      this.secondsLeft,
      quiet ? undefined : `${this.source.name}:${line}  ${text.slice(0, 200)}`,
    );
  }

  private stopped({ stopped, reason }: { stopped: string; reason: string }): Problem[] {
    const whole = this.entry.statement.expr ?? { start: 0, end: 0 };
    if (stopped !== 'time') return [problem(whole, 'evaluation-failed', reason)];
    return [
      problem(
        whole,
        'not-evaluated',
        `This is not evaluated: it needs more than the timeout of ${this.options.timeout} s.`,
      ),
    ];
  }

  async perform<T extends TaskName>(job: Job<T>): Promise<TaskResult<T> | { problems: readonly Problem[] }> {
    const ending = this.options.executor.tryHere(job, this.secondsLeft) ?? (await this.elsewhere(job));
    return 'result' in ending ? ending.result : { problems: this.stopped(ending) };
  }

  evaluate(subject: Subject): Promise<{ value?: Value; problems: readonly Problem[] }> {
    // Half a line of JSON is of no use, so there a list is checked before it is printed.
    const streamed = this.options.output === 'text' || this.options.use !== undefined;
    return this.perform({ task: 'evaluate', subject, params: { streamed } });
  }

  async print(subject: Subject): Promise<readonly Problem[]> {
    const jsonLine = this.options.output === 'json' ? this.source.locate(this.entry.start).line : undefined;
    const job: Job<'startPrinting'> = { task: 'startPrinting', subject, params: { jsonLine } };
    const next: Job<'continuePrinting'> = {
      task: 'continuePrinting',
      subject: { statement: { ...subject.statement, expr: undefined, text: '' }, inputs: new Map() },
      params: undefined,
    };
    const here = this.options.executor.tryHere(job, this.secondsLeft);
    let ending = here && 'result' in here && here.result.done ? here : await this.elsewhere(job);
    let printed = false;
    for (; 'result' in ending && !ending.result.done; printed = true) {
      print(ending.result.text);
      ending = await this.elsewhere(next, process.stdout.isTTY);
    }
    const problems = 'result' in ending ? (ending.result.problems ?? []) : this.stopped(ending);
    if (printed || problems.length === 0) print(`${'result' in ending ? ending.result.text : ''}\n`);
    return problems;
  }
}

/** An error sets the exit status to 1, and stops no other statement. */
export async function execute(
  source: Source,
  options: Execution,
  prelude: readonly Placed[] = [],
): Promise<void> {
  const { text } = source;
  const spans = statementSpans(text);
  // Only values are kept, so that a long file needs no memory for its trees.
  const linker = new Linker<{ value?: Value }>(
    new Set(spans.map(({ start, end }) => headOf(text.slice(start, end)).name?.name)),
  );
  const isReported = withoutCascade();
  for (const placed of prelude) linker.link(placed);

  for await (const placed of options.executor.parse(text, spans)) {
    const entry = linker.link(placed);
    const report = (problems: readonly Problem[]): void => {
      for (const found of problems) {
        if (isError(found)) process.exitCode ||= 1;
        if (!isReported(entry, found)) continue;
        printProblem(source, entry.start, found);
        if (options.problemsAsJson) printProblemAsJson(source, entry.start, found);
      }
    };
    const { statement, type } = entry;
    const inputs = new Map<string, Value>();
    for (const [name, { value }] of entry.inputs) if (value) inputs.set(name, value);
    const run = new StatementRun(source, entry, options);
    const wanted = statement.expr && (options.only?.has(entry.start) ?? true);
    const runnable = wanted && entry.problems.length === 0 && inputs.size === entry.inputs.size;
    const { value, problems } = runnable
      ? await run.evaluate({ statement, type, inputs })
      : { value: undefined, problems: entry.problems };
    report(problems);
    linker.define(statement, { value });
    if (!value) continue;
    const subject = { statement, type, inputs: new Map<string, Value>(), value };
    if (options.use) report(await options.use(entry, subject, run));
    if (options.output && statement.kind === 'show') report(await run.print(subject));
  }
}
