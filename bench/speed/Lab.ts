import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, type Site, serveBuild, WEBGPU_FLAGS, watchProblems } from '../../scripts/browser.js';
import { fromSource } from '../../scripts/from-source.js';
import installBrowser from '../../scripts/install-browser.js';
import { nifty } from '../../src/node/vite/index.js';
import { flexXml } from '../page/contenders/our-markup.js';
import { createGrid, SCREEN } from '../page/content.js';
import { type ContenderName, PACKED_FILE, type RendererName, type SceneName } from '../protocol.js';

/** With these, `performance.now` counts in steps of 5 µs, not 100. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Otherwise the main thread copies the canvas back in every frame, which it never does beside a real GPU. */
const GPU_COMPOSITING = ['--use-gl=angle', '--use-angle=swiftshader', '--ignore-gpu-blocklist'];

/** Gives their folder. */
function writeScreens(): string {
  const folder = fileURLToPath(new URL('../results/screens', import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, PACKED_FILE), flexXml(createGrid(25)));
  return folder;
}

/** A production build of the benchmark's page, and a browser to open it in. */
export class Lab {
  static async open({ minify, renderer }: { readonly minify: boolean; readonly renderer: RendererName }): Promise<Lab> {
    installBrowser();
    const site = await serveBuild({
      configFile: false,
      root: fileURLToPath(new URL('../page', import.meta.url)),
      plugins: [nifty({ roots: [writeScreens()], check: false }), fromSource()],
      build: { minify },
      preview: { headers: ISOLATION },
    });
    try {
      return new Lab(
        site,
        await launchBrowser([...GPU_COMPOSITING, ...(renderer === 'webgpu' ? WEBGPU_FLAGS : [])]),
        renderer,
      );
    } catch (error) {
      await site.close();
      throw error;
    }
  }

  private constructor(
    private readonly site: Site,
    private readonly browser: Browser,
    private readonly renderer: RendererName,
  ) {}

  get browserVersion(): string {
    return this.browser.version();
  }

  /** A fresh page, in a process of its own. Any warning in its console is a failure. */
  async withPage<T>(contender: ContenderName, use: (page: Page) => Promise<T>): Promise<T> {
    const page = await this.browser.newPage({ viewport: SCREEN });
    try {
      const problems = watchProblems(page);
      await page.goto(`${this.site.url}?${this.renderer}#${contender}`);
      const result = await use(page);
      if (problems.length > 0) throw new Error(`The page of "${contender}" reported:\n${problems.join('\n')}`);
      return result;
    } finally {
      await page.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.browser.close(), this.site.close()]);
  }
}

export function warmUp(page: Page, scene: SceneName, frames: number): Promise<void> {
  return page.evaluate(async (run) => (await window.bench).warmUp(run.scene, run.frames), { scene, frames });
}
