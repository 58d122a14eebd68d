import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { PATIENCE_MS } from './test/support/patience.ts';

export default defineConfig({
  // Vite would pick the package's ES build, and its types would not be those of the build that Node gives Apollo.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    testTimeout: 4 * PATIENCE_MS,
    hookTimeout: 4 * PATIENCE_MS,
    teardownTimeout: PATIENCE_MS,
    expect: { poll: { timeout: PATIENCE_MS } },
    // The tests spend much of their time waiting for PostgreSQL.
    maxWorkers: '100%',
    // No test replaces a module, and loading the server anew for each file would take longer than many files do.
    isolate: false,
    // Requests make much short-lived garbage, which with room for it is never copied.
    execArgv: ['--max-semi-space-size=64'],
  },
});
