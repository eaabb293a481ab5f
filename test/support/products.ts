import { typeD } from '../../server/src/math/types/d/algebra.js';
import { kirillovReshetikhin } from '../../server/src/math/types/d/families.js';

export const product = (n, ks) => ({ algebra: typeD(n), factors: ks.map((k) => kirillovReshetikhin(n, k)) });

export const tensor = (n, ks, tableaux) => ({ ...product(n, ks), tableaux });

export const pairsOf = (x) => x.partitions.map((strings) => strings.map((s) => [s.length, s.rigging]));
