// The server's half of “Paste from SageMath”. What the text lacks comes back as a question.
import { type CancellationToken, type Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Subject } from '../language/evaluation/statement.js';
import { clipped, counted } from '../language/notation.js';
import { type Problem, isError } from '../language/problem.js';
import { type Entry, Linker, REFUSED_FILE, isTooLong } from '../language/program.js';
import { isHeavy, parseStatement } from '../language/syntax/parse.js';
import { findComments } from '../language/syntax/split.js';
import type { Value } from '../language/values.js';
import { type Context, signalOf } from './context.js';
import { endOfTrailer, linesAt } from './edits.js';
import { outcomeIn } from './engine/cell.js';
import { type Snapshot, endOf } from './engine/snapshot.js';
import { IMPORT_REQUEST, type ImportParams, type ImportResult } from './protocol.js';
import { type ImportedLine, NOTHING_FOUND, asCrystalText, statementsOf } from './tasks/import.js';

/** The crystal that the user typed, which may use the names defined above. */
function crystalSubject(snapshot: Snapshot, above: readonly Entry[], written: string): Subject | string {
  const text = asCrystalText(written);
  if (isHeavy(text)) return 'This is too long for a crystal; give it a name in the file.';
  const linker = new Linker<Entry>(new Set());
  for (const entry of above) linker.define(entry.statement, entry);
  const { statement, inputs, problems } = linker.link({ start: 0, statement: parseStatement(text) });
  const values = new Map<string, Value>();
  for (const [name, entry] of inputs) {
    const value = outcomeIn(snapshot.cellOf(entry))?.value;
    if (value) values.set(name, value);
  }
  return (written && problems.at(0)?.message) || { statement, inputs: values };
}

/** Inside a statement, one value of its rank goes to the cursor. All else gets lines of its own. */
function editFor(
  snapshot: Snapshot,
  range: Range,
  lines: readonly ImportedLine[],
  above: readonly Entry[],
): TextEdit {
  const { document, text } = snapshot;
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const last = above.at(-1);
  const host =
    last && last.statement.kind !== 'type' && start <= endOfTrailer(snapshot, last) ? last : undefined;
  const isHole = host && /[=(,{⊗@]\s*$/.test(text.slice(Math.max(host.start, start - 80), start));
  if (
    host &&
    lines.length === 1 &&
    lines[0].rank === host.rank &&
    (isHole || (start < end && end <= endOf(host)))
  )
    return TextEdit.replace(range, lines[0].text);

  const statements = statementsOf(lines, last?.rank);
  // The lines below keep their type.
  if (last?.rank && last.rank !== lines[lines.length - 1].rank && above.length < snapshot.entries.length)
    statements.push(`type D${last.rank}`);
  if (last && start <= endOfTrailer(snapshot, last))
    return linesAt(snapshot, endOfTrailer(snapshot, last), statements);
  const comment = findComments(text).find((span) => span.start < start && start <= span.end);
  return linesAt(snapshot, comment?.end ?? start, statements);
}

export function importing({ connection, files, runner }: Context): void {
  connection.onRequest(
    IMPORT_REQUEST,
    async (
      { uri, range, text, type, crystal }: ImportParams,
      token: CancellationToken,
    ): Promise<ImportResult> => {
      const snapshot = await files.get(uri)?.evaluated(range.end.line);
      if (!snapshot) return { reason: 'Open a .crys file first.' };
      if (isTooLong(text)) return { reason: REFUSED_FILE.statement.problems[0].message };
      const above = snapshot.entries.slice(
        0,
        snapshot.countUpTo(snapshot.document.offsetAt(range.start) - 1),
      );
      const declared = type === undefined ? undefined : parseStatement(`type ${clipped(type)}`);
      if (declared?.problems.length)
        return { asks: 'type', prompt: declared.problems[0].message.replace('type ', '') };
      const subject = crystalSubject(snapshot, above, crystal ?? '');
      if (typeof subject === 'string') return { asks: 'crystal', prompt: subject };

      const params = { text, rank: declared?.rank ?? above.at(-1)?.rank, yields: true };
      const ending = await runner.run({ task: 'importSage', subject, params }, signalOf(token));
      if (!('result' in ending)) return { reason: `Nothing is pasted: ${ending.reason}` };
      if ('wrongCrystal' in ending.result) return { asks: 'crystal', prompt: ending.result.wrongCrystal };
      const { lines, problems } = ending.result;
      const pasted = TextDocument.create('', '', 0, text);
      const lineOf = ({ start }: Problem): number => pasted.positionAt(start).line + 1;
      const fault = problems.find(isError);
      if (fault) {
        const prompt = `Line ${lineOf(fault)} of the clipboard: ${fault.message}`;
        return fault.dependsOn ? { asks: fault.dependsOn, prompt } : { reason: prompt };
      }
      if (lines.length === 0) return { reason: `On the clipboard ${NOTHING_FOUND}.` };
      const notice =
        problems.length > 0
          ? `Left out ${counted(problems.length, 'other part')} of the clipboard, the first on line ${lineOf(problems[0])}.`
          : undefined;
      return { edits: [editFor(snapshot, range, lines, above)], notice };
    },
  );
}
