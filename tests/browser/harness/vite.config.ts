import { defineConfig } from 'vite';
import { fromSource } from '../../../scripts/from-source.ts';
import { shortenNames } from '../../../scripts/short-names/plugin.ts';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: '../../assets',
  plugins: [fromSource(), shortenNames()],
});
