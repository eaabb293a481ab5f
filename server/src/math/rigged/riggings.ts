import { type RiggedConfiguration, type RiggedPartition, vacancies } from './configuration.js';

/** The next riggings of one partition in dictionary order, if these are not the last. */
function advance(partition: RiggedPartition, p: readonly number[]): RiggedPartition | undefined {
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
  return undefined;
}

/** Every way to rig a configuration whose riggings are all 0, in dictionary order of the riggings. */
export function* riggings(configuration: RiggedConfiguration): Generator<RiggedConfiguration['partitions']> {
  const p = vacancies(configuration);
  const current = configuration.partitions.slice();
  for (let a = 0; a >= 0;) {
    yield current.slice();
    for (a = current.length - 1; a >= 0; a--) {
      const next = advance(current[a], p[a]);
      current[a] = next ?? configuration.partitions[a];
      if (next) break;
    }
  }
}
