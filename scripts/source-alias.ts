import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** The demo, tests and benchmark import the package by name; this points the name at the source. */
export const sourceAlias = [
  { find: /^pixi-nifty$/, replacement: `${source}/index.ts` },
  { find: /^pixi-nifty\/(\w+)$/, replacement: `${source}/$1/index.ts` },
];
