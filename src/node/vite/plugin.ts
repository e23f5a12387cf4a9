import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { CHANGE, type Change } from './messages.js';
import { IS_INSTALLED, loadTooling } from './own-files.js';
import { developmentModule, productionModule } from './project-module.js';
import { relayProblems } from './relay-problems.js';
import { assetOf, listFiles, type RootFiles } from './root-files.js';
import { serveFiles, urlsOf } from './serve-files.js';
import { watchRoots } from './watch-roots.js';

export interface NiftyPluginOptions {
  /** The folders that filenames are looked up in, in order, relative to Vite's root. */
  readonly roots: readonly string[];
  /** A `.d.ts` file to keep in step with the XML, relative to Vite's root. */
  readonly types?: string;
  /** False stops the build from checking the XML, and from failing on errors in it. */
  readonly check?: boolean;
  /** For that check, what the game has in Pixi's `Assets`: files in the roots or the public folder, by alias. */
  readonly aliases?: Readonly<Record<string, string>>;
}

const PROJECT_MODULE = 'virtual:pixi-nifty';
const PROJECT_ID = `\0${PROJECT_MODULE}`;
const IMPORTS_DISPLAY = /\b(from|import)\s*\(?\s*["']pixi-nifty\/pixi["']/;

/** Gives every `NiftyDisplay` the files in `roots`: hot-reloaded by the dev server, and published by the build. */
export function nifty(options: NiftyPluginOptions): Plugin {
  let config: ResolvedConfig;
  let roots: string[];
  let files: RootFiles;
  const list = (): RootFiles => listFiles(roots, resolve(config.root, config.build.outDir));
  let writingTypes = Promise.resolve();
  // One after another, so that the last edit wins. While a file is broken, the last good types stay.
  const updateTypes = (): Promise<void> => {
    const { types } = options;
    if (types === undefined) return writingTypes;
    writingTypes = writingTypes
      .then(async () => (await loadTooling()).writeTypes(files, roots, resolve(config.root, types)))
      .catch((cause) => config.logger.warn(`${types} was not updated: ${messageOf(cause)}`));
    return writingTypes;
  };

  return {
    name: 'pixi-nifty',
    // By then TypeScript and components are plain modules.
    enforce: 'post',
    applyToEnvironment: ({ config: { consumer } }) => consumer === 'client',

    config({ optimizeDeps }) {
      // Vite's scan cannot see what the project module imports, and would reload the page on finding it later.
      const isPreBundled = IS_INSTALLED && !optimizeDeps?.exclude?.includes('pixi-nifty');
      return isPreBundled ? { optimizeDeps: { include: ['pixi-nifty', 'pixi-nifty/pixi'] } } : undefined;
    },

    configResolved(resolved) {
      config = resolved;
      roots = options.roots.map((root) => resolve(config.root, root));
      const missing = roots.find((root) => !existsSync(root));
      if (missing)
        throw new Error(`pixi-nifty: the root "${missing}" does not exist. Roots are relative to Vite's root.`);
      files = list();
    },

    async buildStart() {
      if (config.command === 'serve') return void updateTypes();
      files = list();
      for (const path of files.values()) this.addWatchFile(path);
      if (options.check !== false) {
        const aliasRoots = config.publicDir ? [config.publicDir] : [];
        const { report, failed } = await (await loadTooling()).check(files, {
          roots,
          aliases: options.aliases,
          aliasRoots,
        });
        if (failed) this.error(report);
        if (report) this.warn(report);
      }
      await updateTypes();
    },

    closeBundle: () => writingTypes,

    configureServer(server) {
      const { moduleGraph, hot } = server.environments.client;
      server.middlewares.use(serveFiles(() => files, config.base));
      relayProblems(server, () => files);
      watchRoots(
        server,
        roots,
        () => files,
        (changed) => {
          files = list();
          const module = moduleGraph.getModuleById(PROJECT_ID);
          if (module) moduleGraph.invalidateModule(module);
          hot.send(CHANGE, { urls: urlsOf(files, config), changed } satisfies Change);
          if (changed.some((name) => /\.xml$/i.test(name))) void updateTypes();
        },
      );
    },

    // The dev server pre-bundles packages, and the import is then no longer to be seen in one that makes the display.
    transformIndexHtml: {
      order: 'pre',
      handler: () =>
        config.command === 'serve'
          ? [
              {
                tag: 'script',
                attrs: { type: 'module' },
                children: `import '${PROJECT_MODULE}';`,
                injectTo: 'head-prepend',
              },
            ]
          : [],
    },

    transform: {
      filter: { code: IMPORTS_DISPLAY, id: { exclude: /^\0/ } },
      // Imports are hoisted, and at the end this one moves no line of the source map.
      handler: (code) => ({ code: `${code}\nimport '${PROJECT_MODULE}';`, map: null }),
    },

    resolveId: (id) => (id === PROJECT_MODULE ? { id: PROJECT_ID, moduleSideEffects: true } : undefined),

    load(id) {
      if (id !== PROJECT_ID) return undefined;
      if (config.command === 'serve') return developmentModule(urlsOf(files, config));
      const references = [...files].map(
        ([name, path]) => [name, this.emitFile({ type: 'asset', ...assetOf(name, path) })] as const,
      );
      return productionModule(references);
    },
  };
}
