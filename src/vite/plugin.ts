import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { PROJECT_KEY } from '../browser/project.js';
import { listFiles, type RootFiles } from './root-files.js';
import { serveFiles, urlsOf } from './serve-files.js';

export interface NiftyPluginOptions {
  /** The folders that filenames are looked up in, in order, relative to Vite's root. */
  readonly roots: readonly string[];
}

const PROJECT_MODULE = 'virtual:pixi-nifty';
const PROJECT_ID = `\0${PROJECT_MODULE}`;
const IMPORTS_DISPLAY = /\b(from|import)\s*\(?\s*["']pixi-nifty\/pixi["']/;

/** Gives every `NiftyDisplay` the files in `roots`, under the dev server and in the production build. */
export function nifty(options: NiftyPluginOptions): Plugin {
  let config: ResolvedConfig;
  let roots: string[];
  const list = (): RootFiles => listFiles(roots, resolve(config.root, config.build.outDir));

  return {
    name: 'pixi-nifty',
    // By then TypeScript and components are plain modules.
    enforce: 'post',
    applyToEnvironment: ({ config: { consumer } }) => consumer === 'client',

    configResolved(resolved) {
      config = resolved;
      roots = options.roots.map((root) => resolve(config.root, root));
      const missing = roots.find((root) => !existsSync(root));
      if (missing)
        throw new Error(`pixi-nifty: the root "${missing}" does not exist. Roots are relative to Vite's root.`);
    },

    configureServer(server) {
      server.middlewares.use(serveFiles(list, config.base));
    },

    transform: {
      filter: { code: IMPORTS_DISPLAY, id: { exclude: /^\0/ } },
      // Imports are hoisted, and at the end this one moves no line of the source map.
      handler: (code) => ({ code: `${code}\nimport '${PROJECT_MODULE}';`, map: null }),
    },

    resolveId: (id) => (id === PROJECT_MODULE ? { id: PROJECT_ID, moduleSideEffects: true } : undefined),

    load(id) {
      if (id !== PROJECT_ID) return undefined;
      if (config.command === 'serve')
        return `globalThis.${PROJECT_KEY} = { files: ${JSON.stringify(urlsOf(list(), config.base))} };`;
      const entries = [...list()].map(([name, path]) => {
        this.addWatchFile(path);
        const asset = this.emitFile({ type: 'asset', name: basename(name), source: readFileSync(path) });
        return `${JSON.stringify(name)}: import.meta.ROLLUP_FILE_URL_${asset}`;
      });
      return `globalThis.${PROJECT_KEY} = { files: { ${entries.join(', ')} } };`;
    },
  };
}
