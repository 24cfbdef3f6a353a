import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/postgres.ts'],
    // These bound a hang. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on timers or other processes, so more files than cores can run at once.
    maxWorkers: 3,
    maxConcurrency: 8,
    slowTestThreshold: 5000,
  },
});
