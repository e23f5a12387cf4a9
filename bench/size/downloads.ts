import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import type { Plugin } from 'vite';
import { serveBuild, watchProblems } from '../../scripts/browser.js';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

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
export async function downloadsOf(game: 'pixi' | 'nifty', browser: Browser): Promise<Downloads> {
  const root = fileURLToPath(new URL('games', import.meta.url));
  const chunks: Chunk[] = [];
  const site = await serveBuild({
    configFile: false,
    root,
    plugins: [collectChunks(chunks)],
    build: { rolldownOptions: { input: `${root}/${game}.html` } },
  });
  try {
    const page = await browser.newPage();
    const problems = watchProblems(page);
    const requested = new Set<string>();
    page.on('request', (request) => requested.add(request.url()));
    await page.goto(`${site.url}${game}.html`);
    await page.waitForFunction(() => document.title === 'Running').catch((error) => problems.push(error.message));
    await page.waitForLoadState('networkidle');
    await page.close();
    if (problems.length > 0) throw new Error(`The game "${game}" reported:\n${problems.join('\n')}`);
    const isLoaded = ({ file }: Chunk): boolean => requested.has(site.url + file);
    return { loaded: chunks.filter(isLoaded), unloaded: chunks.filter((chunk) => !isLoaded(chunk)) };
  } finally {
    await site.close();
  }
}
