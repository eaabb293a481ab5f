import { typeD } from '../../server/src/math/cartan/dominant.js';
import { kirillovReshetikhin } from '../../server/src/math/types/d/families.js';

export const product = (n, ks) => ({ cartan: typeD(n), factors: ks.map((k) => kirillovReshetikhin(n, k)) });

export const tensor = (n, ks, columns) => ({ ...product(n, ks), columns });

export const pairsOf = (x) => x.partitions.map((strings) => strings.map((s) => [s.length, s.rigging]));
