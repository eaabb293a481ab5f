import { defineConfig } from 'vitest/config';
import editor from '../editor/vitest.config.mjs';

/** The editor's own tests, once more with the extension in the web worker host. */
const IN_WEB_HOST = ['exchange', 'inspector', 'text'].map((name) => `test/editor/${name}.editor.ts`);

export default defineConfig({
  test: {
    ...editor.test,
    include: ['test/browser/*.browser.ts', ...IN_WEB_HOST],
    env: { CRYS_EXTENSION_HOST: 'web' },
  },
});
