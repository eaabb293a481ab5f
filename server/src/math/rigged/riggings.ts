import { type RiggedConfiguration, type RiggedPartition, vacancies } from './configuration.js';

/** The next riggings of one partition in dictionary order, if these are not the last. */
function advance(partition: RiggedPartition, p: readonly number[]): RiggedPartition | null {
  for (let row = partition.length - 1; row >= 0; row--) {
    const { length, rigging } = partition[row];
    const most = row > 0 && partition[row - 1].length === length ? partition[row - 1].rigging : p[row];
    if (rigging === most) continue;
    const next = partition.slice();
    next[row] = { length, rigging: rigging + 1 };
    for (let j = row + 1; j < next.length; j++) {
      if (next[j].rigging > 0) next[j] = { length: next[j].length, rigging: 0 };
    }
    return next;
  }
  return null;
}

/** How many riggings of one partition are kept, so that the listed configurations can share them. */
const MOST_SHARED = 1000;

/** Every way to rig a configuration whose riggings are all 0, in dictionary order of the riggings. */
export function* riggings(configuration: RiggedConfiguration): Generator<RiggedPartition[]> {
  const p = vacancies(configuration);
  const current = configuration.partitions.slice();
  /** For each node the riggings met so far, ending in `null` once all are known, and the place among them. */
  const known = current.map((partition): (RiggedPartition | null)[] => [partition]);
  const places = current.map(() => 0);
  for (let a = 0; a >= 0;) {
    yield current.slice();
    for (a = current.length - 1; a >= 0; a--) {
      const place = ++places[a];
      const next = place < known[a].length ? known[a][place] : advance(current[a], p[a]);
      if (place === known[a].length && place < MOST_SHARED) known[a].push(next);
      current[a] = next ?? configuration.partitions[a];
      if (next) break;
      places[a] = 0;
    }
  }
}
