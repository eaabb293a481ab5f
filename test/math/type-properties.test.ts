import { test } from 'vitest';
import { TYPE_PROPERTIES, tryProperty } from '../support/type-properties.js';
import { FAMILIES } from '../support/types.js';

test.each(Object.keys(TYPE_PROPERTIES))('in every family, %s', (name) => {
  for (const type of FAMILIES) tryProperty(name, type, { runs: 12, widest: 3 });
});
