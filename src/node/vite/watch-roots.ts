import { isAbsolute, relative, sep } from 'node:path';
import type { ViteDevServer } from 'vite';
import { isUiFile, type RootFiles } from './root-files.js';

/** Editors save in steps, and several files at once. The watcher also drops events less than 50 ms apart. */
const QUIET_TIME = 60;

/** Calls back with the names of the files that were written, added or removed. */
export function watchRoots(
  { watcher }: ViteDevServer,
  roots: readonly string[],
  files: () => RootFiles,
  onChange: (names: string[]) => void,
): void {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    const names = [...changed];
    changed.clear();
    onChange(names);
  };
  watcher.add([...roots]).on('all', (_event, path) => {
    const names = roots
      .map((root) => relative(root, path))
      .filter((name) => !name.startsWith('..') && !isAbsolute(name))
      .map((name) => name.replaceAll(sep, '/'));
    // A sheet that is gone, or damaged, can no longer be told by its content.
    if (!names.some((name) => files().has(name) || isUiFile(path))) return;
    for (const name of names) changed.add(name);
    clearTimeout(timer);
    timer = setTimeout(flush, QUIET_TIME).unref();
  });
}
