import { basename, dirname } from 'node:path';
import { isInside, Workspace } from '../workspace/Workspace.js';
import type { Command } from './Command.js';
import { readData } from './read-data.js';

const PEERS = ['vite', 'pixi.js'];

function isInstalled(name: string): boolean {
  try {
    return Boolean(import.meta.resolve(name));
  } catch {
    return false;
  }
}

export const preview: Command = {
  summary: 'Show a file in the browser, with hot reload and the inspector.',
  files: 'FILE',
  options: ['screen', 'data'],
  async run([given], { root, screen, data }) {
    const values = readData(data);
    const workspace = new Workspace([given], root);
    const name = workspace.names[0] as string;
    const path = workspace.pathOf(name);
    if (!path) throw new Error(`"${given}" is built in, and has no screen to show.`);
    const missing = PEERS.filter((peer) => !isInstalled(peer)).join(' ');
    if (missing) throw new Error(`preview needs more packages: npm install --save-dev ${missing}`);
    // All of a root is listed and watched, so a working directory that has nothing to do with the file is left out.
    const folders = workspace.folders.filter((folder) => root || isInside(path, folder));
    const where = workspace.outsiders.has(name)
      ? { file: basename(path), roots: [dirname(path), ...folders] }
      : { file: name, roots: folders };
    const { servePreview } = await import('../vite/serve-preview.js');
    const server = await servePreview({ ...where, screen, data: values });
    console.log(`Showing ${given} at ${server.resolvedUrls?.local[0]} until Ctrl+C.`);
    process.once('SIGINT', () => void server.close());
    return 0;
  },
};
