import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/sweeps/**/*.sweep.ts'], testTimeout: 600_000 } });
