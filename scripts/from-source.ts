import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { packBuiltIns } from '../src/node/vite/pack-built-ins.js';

const source = fileURLToPath(new URL('../src', import.meta.url));

const alias = [
  { find: /^pixi-nifty$/, replacement: `${source}/index.ts` },
  { find: /^pixi-nifty\/pixi$/, replacement: `${source}/web/pixi/index.ts` },
  { find: /^pixi-nifty\/(\w+)$/, replacement: `${source}/node/$1/index.ts` },
];

/** The demo, tests and benchmark import the package by name; this gives them the source. */
export function fromSource(): Plugin {
  return { ...packBuiltIns(), config: () => ({ resolve: { alias } }) };
}
