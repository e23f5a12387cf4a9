import { defineConfig } from 'vite';
import { shortenNames } from './scripts/short-names/plugin.ts';
import { squeezeShaders } from './scripts/squeeze-shaders.ts';
import { stripDocs } from './scripts/strip-docs.ts';
import { packBuiltIns } from './src/vite/pack-built-ins.ts';

export default defineConfig({
  plugins: [packBuiltIns(), stripDocs(), squeezeShaders(), shortenNames()],
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: [
        'src/index.ts',
        'src/pixi/index.ts',
        'src/testing/index.ts',
        'src/vite/index.ts',
        'src/cli/bin.ts',
        'src/vite/tooling.ts',
        'src/vite/client/connect.ts',
        'src/vite/client/preview-page.ts',
      ],
      formats: ['es'],
    },
    rolldownOptions: {
      // Packages stay outside, except the font files that become the default face.
      external: (id) => /^[@a-z][^\\]*$/.test(id) && !/^(src|@fontsource)\//.test(id),
      // One output file per module, so that a game's bundler can drop what the game does not use.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\/.*\//, 'fonts/').replace(/\?.*/, '')}.js`,
      },
    },
  },
});
