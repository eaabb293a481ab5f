import { describe, test } from 'vitest';
import { TYPE_PROPERTIES, tryProperty } from '../support/type-properties.js';
import { FAMILIES } from '../support/types.js';

describe.each([...FAMILIES, 'A8', 'B7', 'C6', 'D9', 'A13^(2)', 'A10^(2)', 'A10^(2)†', 'D7^(2)'])(
  '%s',
  (type) => {
    test.each(Object.keys(TYPE_PROPERTIES))('%s', (name) => tryProperty(name, type, { runs: 80, widest: 6 }));
  },
);
