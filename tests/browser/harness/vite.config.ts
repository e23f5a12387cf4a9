import { defineConfig } from 'vite';
import { fromSource } from '../../../scripts/from-source.ts';
import { shortenNames } from '../../../scripts/short-names/plugin.ts';
import { squeezeShaders } from '../../../scripts/squeeze-shaders.ts';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: '../../assets',
  plugins: [fromSource(), squeezeShaders(), shortenNames()],
});
