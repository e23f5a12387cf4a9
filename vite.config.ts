import { defineConfig } from 'vite';
import { omitDescriptions } from './scripts/omit-descriptions.js';
import { packBuiltIns } from './src/node/vite/pack-built-ins.ts';

export default defineConfig({
  plugins: [packBuiltIns(), omitDescriptions()],
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: [
        'src/index.ts',
        'src/web/pixi/index.ts',
        'src/node/testing/index.ts',
        'src/node/vite/index.ts',
        'src/node/cli/bin.ts',
        'src/node/vite/tooling.ts',
        'src/node/vite/client/connect.ts',
        'src/node/vite/client/preview-page.ts',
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
