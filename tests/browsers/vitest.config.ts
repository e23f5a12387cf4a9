import { defineConfig } from 'vitest/config';
import { fromSource } from '../../scripts/from-source.ts';

// Apart from `npm test`, because it needs two more browsers and an X server.
export default defineConfig({
  plugins: [fromSource()],
  test: {
    include: ['tests/browsers/*.test.ts'],
    globalSetup: ['scripts/install-browser.ts', 'tests/browsers/install.ts'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
