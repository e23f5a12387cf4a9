import { defineConfig } from 'vite';
import { fromSource } from '../../../../scripts/from-source.ts';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: '../../../assets',
  plugins: [fromSource()],
});
