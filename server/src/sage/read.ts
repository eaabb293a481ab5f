// The paths and rigged configurations in a text from SageMath.
import { type Product, sameProduct } from '../math/crystal/crystal.js';
import { counted } from '../language/notation.js';
import {
  type Code,
  Failure,
  type Problem,
  Refusal,
  fail,
  isError,
  problem,
  warning,
} from '../language/problem.js';
import { type Value, equals, algebraOf } from '../language/values.js';
import { blocksOf } from './blocks.js';
import { checkPartitionCount, pathOf, productOf, riggedOf, shortProduct } from './checks.js';
import type { Found, Parent } from './found.js';
import { printedPaths, refuseDropped } from './printed-paths.js';
import { printedRigged } from './printed-rigged.js';
import { pythonTokens } from './python.js';
import { Session, type Sighting, commonParent } from './session.js';

/** What the user says of a text. */
export interface Given {
  readonly rank?: number;
  /** The crystal in a rank, which the text may be the one to name. */
  readonly crystal?: (rank: number) => Product;
  /** Whether it only fills gaps. Otherwise a text that says something else is an error. */
  readonly yields?: boolean;
}

export interface Imported {
  readonly value: Value;
  /** The variable that it had in SageMath. */
  readonly name?: string;
}

export interface ImportProblem extends Problem {
  /** What the text leaves open and could, if given otherwise, mend this. */
  readonly dependsOn?: 'type' | 'crystal';
}

const OF_RANK: readonly Code[] = [
  'missing-type',
  'partition-count',
  'column-alphabet',
  'column-height',
  'spinor-pair',
];
const OF_CRYSTAL: readonly Code[] = [
  'missing-crystal',
  'vacancy-mismatch',
  'vacancy-negative',
  'rigging-too-large',
  'weight-not-dominant',
];

function withCause(found: Problem, parent?: Parent): ImportProblem {
  if (!parent && OF_RANK.includes(found.code)) return { ...found, dependsOn: 'type' };
  return !parent?.heights && OF_CRYSTAL.includes(found.code) ? { ...found, dependsOn: 'crystal' } : found;
}

const MOST_PROBLEMS = 100;

function sightingsIn(text: string, problems: Problem[]): Sighting[] {
  // The items of a list stand side by side, so their order is not that of their first characters.
  const sightings: (Sighting & { place: number })[] = [];
  const session = new Session((sighting) => sightings.push({ ...sighting, place: sighting.found.start }));
  const blocks = blocksOf(text);
  const prompted = blocks.some(({ lines }) => lines[0].prompted);
  const guarded = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push(...error.problems);
    }
  };
  for (const block of blocks) {
    guarded(() => {
      if (block.kind === 'other') {
        const isInput = session.read(pythonTokens(block)) || block.lines[0].prompted;
        if (!isInput)
          problems.push(
            warning(block, 'not-imported', 'This is no path and no rigged configuration, and is left out.'),
          );
        return;
      }
      for (const found of block.kind === 'paths'
        ? printedPaths(block)
        : printedRigged(block, block === blocks[0] || block.lines[0].prompted)) {
        sightings.push({ found, place: block.start, ...(prompted && session.origin) });
      }
    });
  }
  guarded(() => session.flush());
  // Without prompts, output can stand anywhere, so it has a parent only if the whole text has just one.
  const parent = commonParent(session.parents);
  return sightings
    .map((sighting) => (prompted || sighting.found.call ? sighting : { ...sighting, parent }))
    .sort((x, y) => x.place - y.place);
}

function rankFor(found: Found, parent: Parent | undefined, { rank, yields }: Given): number {
  if (parent && rank !== undefined && rank !== parent.rank && !yields)
    fail(found, 'mixed-ranks', `The text gives this the type D${parent.rank}, not D${rank}.`);
  const count = found.kind === 'rc' ? ` It has ${counted(found.partitions.length, 'partition')}.` : '';
  return (
    parent?.rank ??
    rank ??
    fail(found, 'missing-type', `The text does not say which algebra this belongs to.${count}`)
  );
}

function valueOf({ found, parent }: Sighting, given: Given): Value {
  const n = rankFor(found, parent, given);
  const own = parent?.heights && productOf(n, parent.heights);
  const named =
    given.yields && (own || (found.kind === 'path' && !found.doubtful)) ? undefined : given.crystal?.(n);
  if (own && named && !sameProduct(own, named))
    fail(
      found,
      'crystal-mismatch',
      `The text puts this in ${shortProduct(own)}, not in ${shortProduct(named)}.`,
    );
  const B = own ?? named;
  if (found.kind === 'path') return parent?.dropped ? refuseDropped(found) : pathOf(found, n, B);
  checkPartitionCount(found, n);
  return riggedOf(
    found,
    B ??
      fail(
        found,
        'missing-crystal',
        'The text does not say which tensor product this rigged configuration belongs to.',
      ),
  );
}

export function readSage(text: string, given: Given): { values: Imported[]; problems: ImportProblem[] } {
  const problems: Problem[] = [];
  // What is wrong with the whole text is said once.
  const said = new Set<string>();
  const values = new Map<Found, Imported>();
  for (const sighting of sightingsIn(text, problems)) {
    const { found, echo, name } = sighting;
    try {
      const value = valueOf(sighting, given);
      const shown = echo && values.get(echo)?.value;
      // A call and SageMath's answer to it are one value.
      if (!shown || algebraOf(shown) !== algebraOf(value) || !equals(shown, value))
        values.set(found, { value, name });
    } catch (error) {
      if (!(error instanceof Failure || error instanceof Refusal)) throw error;
      const first = error instanceof Failure ? error.problems[0] : problem(found, error.code, error.message);
      if (!said.has(first.message)) problems.push(withCause(first, sighting.parent));
      if (first.code.startsWith('missing-') || first.code === 'unsupported') said.add(first.message);
    }
  }
  const errors = problems.filter(isError).slice(0, MOST_PROBLEMS);
  const warnings = problems.filter(({ severity }) => severity).slice(0, MOST_PROBLEMS);
  return {
    values: [...values.values()],
    problems: [...errors, ...warnings].sort((x, y) => x.start - y.start),
  };
}
