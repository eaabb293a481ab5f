import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/outside/*.outside.ts'],
    // An install from git fetches the build tools, and the first editor run installs code-server.
    hookTimeout: 900_000,
    testTimeout: 900_000,
  },
});
