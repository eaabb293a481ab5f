// Values for other programs. Each value becomes a fragment, and fragments of one format become one text.
import { asPath } from '../language/builtins/bijection.js';
import { grouped } from '../language/limits.js';
import { Refusal } from '../language/problem.js';
import { KIND_NAMES, type Value, type ValueOf } from '../language/values.js';
import { phiInv } from '../math/bijection/phi.js';
import type { CrystalGraph } from '../math/crystal/graph.js';
import { MOST_DOT_VERTICES, dotGraph } from './graph/dot.js';
import { drawGraph } from './graph/svg.js';
import { tikzGraph } from './graph/tikz.js';
import { MOST_DRAWN, wholeGraph } from './graph/whole.js';
import { latexDocument, tikzDocument } from './latex/document.js';
import { latexSteps } from './latex/steps.js';
import { latexValue } from './latex/value.js';
import { pythonName, sageAssignment, sageScript } from '../sage/write.js';
import { shortText, wholeText } from './source.js';
import { type StepRow, stepRows } from './step-table.js';
import { type Picture, toSvg, under } from './svg/picture.js';
import { WHOLE_ROOM, drawSteps, drawWhole } from './svg/whole.js';

export type Format = 'latex' | 'tikz' | 'svg' | 'sage' | 'dot';

/** What is shown of a value: itself, the steps of Φ, or its graph with or without 0-arrows. */
export type Aspect = 'value' | 'steps' | 'graph' | 'classical';

export interface Form {
  readonly format: Format;
  readonly aspect: Aspect;
}

export const FORMATS: Readonly<
  Record<Format, { title: string; extension: string; aspects: readonly Aspect[] }>
> = {
  latex: { title: 'LaTeX', extension: 'tex', aspects: ['value', 'steps'] },
  tikz: { title: 'TikZ', extension: 'tex', aspects: ['graph', 'classical'] },
  svg: { title: 'SVG', extension: 'svg', aspects: ['value', 'steps', 'graph', 'classical'] },
  sage: { title: 'SageMath', extension: 'sage', aspects: ['value'] },
  dot: { title: 'DOT', extension: 'dot', aspects: ['graph', 'classical'] },
};

export interface Fragment {
  /** The value as source text, shortened. */
  readonly source: string;
  /** The variable that SageMath code assigns. */
  readonly variable: string;
  readonly content: string | Picture;
}

/** Of a value's source text. */
const MOST_CHARACTERS = { typeset: 100_000, sage: 4_000_000 };

/** Why a kind of value has no such aspect. */
export function lacks({ kind }: Value, aspect: Aspect): string | undefined {
  if (aspect === 'value' || kind === 'element' || kind === (aspect === 'steps' ? 'rc' : 'crystal'))
    return undefined;
  const has =
    aspect === 'steps'
      ? 'A rigged configuration or a path has steps of Φ'
      : 'A crystal or an element has a graph';
  return `${has}, and this is ${KIND_NAMES[kind]}.`;
}

const steps = ({ kind, value }: ValueOf<'element' | 'rc'>): StepRow[] =>
  stepRows(kind === 'rc' ? value : phiInv(asPath('The table of steps', value)));

function contentOf(value: Value, { format, aspect }: Form, variable: string): string | Picture {
  if (aspect === 'steps')
    return (format === 'svg' ? drawSteps : latexSteps)(steps(value as ValueOf<'element' | 'rc'>));
  if (aspect !== 'value') {
    const graph = (most: number): CrystalGraph =>
      wholeGraph(value as ValueOf<'element' | 'crystal'>, aspect === 'classical', most);
    if (format === 'dot') return dotGraph(graph(MOST_DOT_VERTICES));
    return format === 'svg' ? drawGraph(graph(MOST_DRAWN), WHOLE_ROOM) : tikzGraph(graph(MOST_DRAWN));
  }
  const most = MOST_CHARACTERS[format === 'sage' ? 'sage' : 'typeset'];
  if (wholeText(value, most) === undefined) {
    const message = `This is too large for ${FORMATS[format].title}: written out, it has more than ${grouped(most)} characters.`;
    throw new Refusal('limit', message);
  }
  return format === 'sage'
    ? sageAssignment(variable, value)
    : format === 'svg'
      ? drawWhole(value)
      : latexValue(value);
}

export function fragmentOf(value: Value, form: Form, name: string): Fragment {
  const reason = lacks(value, form.aspect);
  if (reason) throw new Refusal('not-applicable', reason);
  const variable = pythonName(name);
  return { source: shortText(value, 200), variable, content: contentOf(value, form, variable) };
}

/** A comment says what a fragment was made from. It is in ASCII, for a TeX or an editor that takes nothing else. */
function commented(mark: string, { source, content }: Fragment): string {
  const ascii = source.replaceAll('⊗', '@').replaceAll('Λ', 'Lambda').replace('…', '...');
  return `${mark} ${ascii}\n${content as string}`;
}

/** `standalone` asks for a document that compiles, or a script that prints. SVG and DOT are always whole. */
export function assemble(fragments: readonly Fragment[], format: Format, standalone: boolean): string {
  const texts = (mark: string): string[] => fragments.map((fragment) => commented(mark, fragment));
  switch (format) {
    case 'latex':
      return standalone ? latexDocument(texts('%')) : texts('%').join('\n');
    case 'tikz':
      return standalone ? tikzDocument(texts('%')) : texts('%').join('\n');
    case 'dot':
      return fragments.map(({ content }) => content as string).join('\n');
    case 'sage':
      return sageScript(
        texts('#').map((text, j) => text + (standalone ? `print(${fragments[j].variable})\n` : '')),
      );
    case 'svg': {
      const picture = under(
        fragments.map(({ content }) => content as Picture),
        28,
      );
      const description = fragments
        .slice(0, 10)
        .map(({ source }) => source)
        .join('; ');
      return `${toSvg(picture, description, { colours: { ink: '#000', paper: '#fff' } })}\n`;
    }
  }
}
