import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isBuiltInFile } from '../../assets/built-in-files.js';
import { normalizePath } from '../../assets/Files.js';
import type { TestRoot } from '../testing/node-host.js';

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The working directory, and each folder on the way from there down to a file. */
function likelyRoots(files: readonly string[]): string[] {
  const cwd = process.cwd();
  const foldersTo = (folder: string): string[] =>
    isInside(cwd, folder) || folder === dirname(folder) ? [] : [...foldersTo(dirname(folder)), folder];
  return [
    ...new Set([cwd, ...files.flatMap((file) => [...foldersTo(dirname(resolve(file))), dirname(resolve(file))])]),
  ];
}

/** Files on disk, and the names that the loader knows them by. */
export class Workspace {
  /** The given files, as the loader is to be asked for them. */
  readonly names: readonly string[];
  readonly folders: readonly string[];
  /** The paths of given files that no name in the roots leads to. */
  readonly outsiders = new Map<string, string>();

  /** Each file is a path, a name in the roots or a built-in file. Throws if a file or a root does not exist. */
  constructor(files: readonly string[], roots: readonly string[] = []) {
    const missing = roots.find((root) => !existsSync(root) || isFile(root));
    if (missing !== undefined) throw new Error(`The root "${missing}" is not a folder.`);
    this.folders = roots.length > 0 ? roots.map((root) => resolve(root)) : likelyRoots(files);
    const names = files.map((file) => {
      if (isFile(file)) return this.nameOf(resolve(file));
      if (this.pathOf(file) || isBuiltInFile(file)) return normalizePath(file) as string;
      throw new Error(`There is no file "${file}", here or in the roots.`);
    });
    this.names = [...new Set(names)];
  }

  get roots(): TestRoot[] {
    return [Object.fromEntries([...this.outsiders].map(([name, path]) => [name, readFileSync(path)])), ...this.folders];
  }

  /** Undefined for a built-in or missing file. */
  pathOf(name: string): string | undefined {
    const normal = normalizePath(name) ?? '';
    return this.outsiders.get(name) ?? this.folders.map((folder) => join(folder, normal)).find(isFile);
  }

  private nameOf(path: string): string {
    const names = this.folders.map((folder) => relative(folder, path).replaceAll(sep, '/'));
    const name = names.find((candidate) => this.pathOf(candidate) === path);
    if (name) return name;
    const alias = `${this.outsiders.size + 1}~/${basename(path).replace(/[:\\]/g, '_').trim()}`;
    this.outsiders.set(alias, path);
    return alias;
  }
}
