import { defineConfig } from 'vitest/config';

// These try what is shipped, and some install from the npm registry, so they are no part of the suite.
// `npm run pack:try` runs them.
export default defineConfig({
  test: {
    include: ['test/packages/*.trial.ts'],
    globalSetup: ['test/support/postgres.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 3,
  },
});
