import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer, type Plugin, type ViteDevServer } from 'vite';
import { MODULES, ownModule } from './own-files.js';
import { nifty } from './plugin.js';

export interface PreviewOptions {
  /** As the roots know it. */
  readonly file: string;
  readonly roots: readonly string[];
  readonly screen?: string;
  /** The values of every screen's controller. */
  readonly data?: object;
}

const ENTRY = '/preview.js';
const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <body style="margin: 0; overflow: hidden; background: #0d0f14"><script type="module" src="${ENTRY}"></script></body>
</html>`;

function previewPage({ file, screen, data }: PreviewOptions, cacheDir: string): Plugin {
  // Importing the package by its name is what brings in hot reload.
  const entry = `
import 'pixi-nifty/pixi';
import { showPreview } from ${JSON.stringify(ownModule('node/vite/client/preview-page'))};
await showPreview(${JSON.stringify(file)}, ${JSON.stringify(screen)}, ${JSON.stringify(JSON.stringify(data))});`;
  return {
    name: 'pixi-nifty:preview',
    resolveId: (id) => (id === ENTRY ? id : undefined),
    load: (id) => (id === ENTRY ? entry : undefined),
    closeBundle: () => rmSync(cacheDir, { recursive: true, force: true }),
    configureServer(server) {
      server.middlewares.use(async ({ url }, response, next) => {
        if (url !== '/') return next();
        response.setHeader('Content-Type', 'text/html').end(await server.transformIndexHtml(url, PAGE));
      });
    },
  };
}

/** Serves one file with hot reload, on the loopback address. It reads no config, and writes nothing into the project. */
export async function servePreview(options: PreviewOptions): Promise<ViteDevServer> {
  const cacheDir = mkdtempSync(join(tmpdir(), 'nifty-preview-'));
  const server = await createServer({
    configFile: false,
    envDir: false,
    publicDir: false,
    clearScreen: false,
    appType: 'custom',
    // From inside the package, its dependencies are found however it was installed.
    root: MODULES,
    cacheDir,
    css: { postcss: {} },
    plugins: [previewPage(options, cacheDir), nifty({ roots: options.roots.map((root) => resolve(root)) })],
    resolve: {
      alias: [
        { find: /^pixi-nifty$/, replacement: ownModule('index') },
        { find: 'pixi-nifty/pixi', replacement: ownModule('web/pixi/index') },
      ],
    },
    optimizeDeps: {
      noDiscovery: true,
      exclude: ['pixi-nifty'],
      include: [
        'pixi.js',
        'bidi-js',
        'linebreak',
        'dot-properties',
        'fast-xml-parser',
        'intl-messageformat',
        'jsep',
        'yoga-layout/load',
      ],
    },
    server: { host: '127.0.0.1', fs: { allow: [MODULES, cacheDir] } },
  });
  return server.listen();
}
