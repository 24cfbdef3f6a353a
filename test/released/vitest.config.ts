import { defineConfig } from 'vitest/config';

// These build the released commit, which needs git's history and the npm registry, so they are no part of the suite.
// `npm run test:released` runs them.
export default defineConfig({
  test: {
    include: ['test/released/*.trial.ts'],
    globalSetup: ['test/support/postgres.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
