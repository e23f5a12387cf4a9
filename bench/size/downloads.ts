import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import type { InlineConfig, Plugin } from 'vite';
import { serveBuild, watchProblems } from '../../scripts/browser.js';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

const ROOT = fileURLToPath(new URL('games', import.meta.url));

const GAMES = {
  pixi: { page: 'pixi.html', config: { configFile: false } },
  nifty: { page: 'nifty.html', config: { configFile: `${ROOT}/vite.config.js` } },
  withoutPlugin: { page: 'nifty.html', config: { configFile: false, publicDir: 'screens' } },
} satisfies Record<string, { page: string; config: InlineConfig }>;

export type Game = keyof typeof GAMES;

/** One JavaScript file of a built game. */
export interface Chunk {
  readonly file: string;
  readonly gzipped: number;
  /** The code of each module before minifying, by its path from the package's root. */
  readonly modules: ReadonlyMap<string, string>;
}

export interface Downloads {
  /** What the browser fetched until the game was running and the network was quiet. */
  readonly loaded: readonly Chunk[];
  readonly unloaded: readonly Chunk[];
}

function pathOf(id: string): string {
  return id.startsWith('\0') ? id.slice(1) : relative(PACKAGE_ROOT, id).replaceAll('\\', '/');
}

function collectChunks(chunks: Chunk[]): Plugin {
  return {
    name: 'collect-chunks',
    writeBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type !== 'chunk') continue;
        const modules = Object.entries(output.modules).flatMap(([id, { code }]) =>
          code ? [[pathOf(id), code] as const] : [],
        );
        chunks.push({ file: output.fileName, gzipped: gzipSync(output.code).length, modules: new Map(modules) });
      }
    },
  };
}

/** Builds a game with Vite's defaults and runs it, since only a run shows which of the lazy chunks it fetches. */
export async function downloadsOf(game: Game, browser: Browser): Promise<Downloads> {
  const { page: html, config } = GAMES[game];
  const chunks: Chunk[] = [];
  const site = await serveBuild({
    ...config,
    root: ROOT,
    plugins: [collectChunks(chunks)],
    build: { rolldownOptions: { input: `${ROOT}/${html}` } },
  });
  try {
    const page = await browser.newPage();
    const problems = watchProblems(page);
    const requested = new Set<string>();
    page.on('request', (request) => requested.add(request.url()));
    await page.goto(site.url + html);
    await page.waitForFunction(() => document.title === 'Running').catch((error) => problems.push(error.message));
    await page.waitForLoadState('networkidle');
    await page.close();
    // Without the plugin's table, a game asks the server for each built-in file first.
    const unexpected = problems.filter((problem) => game !== 'withoutPlugin' || !problem.includes('status of 404'));
    if (unexpected.length > 0) throw new Error(`The game "${game}" reported:\n${unexpected.join('\n')}`);
    const isLoaded = ({ file }: Chunk): boolean => requested.has(site.url + file);
    return { loaded: chunks.filter(isLoaded), unloaded: chunks.filter((chunk) => !isLoaded(chunk)) };
  } finally {
    await site.close();
  }
}
