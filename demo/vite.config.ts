import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { fromSource } from '../scripts/from-source.ts';
import { nifty } from '../src/node/vite/index.ts';

const root = import.meta.dirname;
const folders = ['.', ...readdirSync(root).filter((name) => name !== 'dist')];

export default defineConfig({
  root,
  base: './',
  plugins: [fromSource(), nifty({ roots: ['../screens', 'rpg/ui'], types: 'screens.d.ts' })],
  build: {
    rolldownOptions: { input: folders.map((folder) => join(root, folder, 'index.html')).filter(existsSync) },
  },
});
