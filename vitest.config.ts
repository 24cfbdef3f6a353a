import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The longest files start first, so that none is left to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number =>
      Number(/conformance\/test\/profiles|prism|dashboard\.test|docs\.test|rails\.test/.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/postgres.ts'],
    // The machine's own proxy must not come between a test and the servers that it starts.
    env: {
      http_proxy: '',
      HTTP_PROXY: '',
      https_proxy: '',
      HTTPS_PROXY: '',
      all_proxy: '',
      ALL_PROXY: '',
      no_proxy: '',
      NO_PROXY: '',
    },
    // These bound a hang. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on timers or other processes, so more files than cores can run at once.
    maxWorkers: 3,
    // Loading the server costs seconds, so a worker does it once. No test may replace a module, or leave a global changed.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    maxConcurrency: 8,
    slowTestThreshold: 5000,
  },
});
