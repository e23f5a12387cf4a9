import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because it needs the package registry and takes minutes.
export default defineConfig({
  test: {
    include: ['tests/install/*.test.ts'],
    globalSetup: 'scripts/install-browser.ts',
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
