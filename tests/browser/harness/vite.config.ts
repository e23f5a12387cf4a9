import { defineConfig } from 'vite';
import { sourceAlias } from '../../../scripts/source-alias.ts';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: '../../assets',
  resolve: { alias: sourceAlias },
});
