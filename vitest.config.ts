import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { fromSource } from './scripts/from-source.ts';

export default defineConfig({
  plugins: [fromSource()],
  test: {
    // Vitest leaves one core idle, which on a machine with two is half of it.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        extends: true,

        test: {
          name: 'node',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/*/browser/**', 'tests/package/**', 'tests/install/**', 'tests/browsers/**'],
          // Without isolation the modules load once per worker, not once per file.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['tests/package/**/*.test.ts'],
          globalSetup: 'tests/support/build-package.ts',
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/*/browser/**/*.test.ts'],
          globalSetup: 'scripts/install-browser.ts',
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
