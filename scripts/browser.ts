import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { build, type InlineConfig, mergeConfig, preview } from 'vite';
import { findBrowser } from './install-browser.js';

export interface Site {
  readonly url: string;
  close(): Promise<void>;
}

/** WebGPU in software. With the first flag alone, Pixi chooses it and draws nothing. */
export const WEBGPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

export function launchBrowser(args: readonly string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--enable-unsafe-swiftshader',
      // The headless shell would round the advances of glyphs, which the full browser does not.
      '--font-render-hinting=none',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...args,
    ],
  });
}

/** Makes a production build with Vite, and serves it on the loopback address. */
export async function serveBuild(options: InlineConfig): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), 'pixi-nifty-'));
  const config: InlineConfig = mergeConfig(options, {
    mode: 'production',
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
    preview: { host: '127.0.0.1', port: 0 },
  });
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls?.local[0] as string,
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

/** An array that collects the page's uncaught errors, and its console's warnings and errors. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isDriverNote = /GL Driver Message|GPU stall/.test(message.text());
    if (['warning', 'error'].includes(message.type()) && !isDriverNote) problems.push(message.text());
  });
  return problems;
}
