import { readFile } from 'node:fs/promises';
import type { Connect, ResolvedConfig } from 'vite';
import type { RootFiles } from './root-files.js';

const FOLDER = '@nifty/';

/** Where the dev server has each file. */
export function urlsOf(files: RootFiles, { base, server }: ResolvedConfig): Record<string, string> {
  const folder = (server.origin ?? '') + base + FOLDER;
  return Object.fromEntries([...files.keys()].map((name) => [name, folder + encodeURIComponent(name)]));
}

/** Answers those URLs. A request only picks from the list, so no path can leave the roots. */
export function serveFiles(files: () => RootFiles, base: string): Connect.NextHandleFunction {
  return async ({ url = '' }, response, next) => {
    if (!url.startsWith(base + FOLDER)) return next();
    const wanted = url.slice(base.length + FOLDER.length);
    const path = [...files()].find(([name]) => encodeURIComponent(name) === wanted)?.[1];
    const bytes = path && (await readFile(path).catch(() => undefined));
    response.writeHead(bytes ? 200 : 404, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' });
    response.end(bytes);
  };
}
