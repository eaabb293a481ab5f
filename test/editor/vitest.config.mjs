import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editor/*.editor.ts'],
    fileParallelism: false,
    // The first run installs code-server.
    hookTimeout: 900_000,
    testTimeout: 180_000,
    // The workbench lays itself out in its own time, and can move text from under the mouse.
    retry: 1,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
