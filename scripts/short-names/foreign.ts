import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './survey.ts';

/** Whose objects a source file may work with: its path, the packages, and their declaration files. */
const WORLDS: readonly (readonly [users: RegExp, packages: readonly string[], files?: RegExp])[] = [
  [/./, ['@typescript'], /lib\.es.*\.d\.ts$/],
  [/\/src\/(assets|layout|markup)\//, ['dot-properties', 'fast-xml-parser', 'yoga-layout']],
  [/\/src\/(browser|host|inspector|pixi|vite)\//, ['@typescript'], /lib\.dom.*\.d\.ts$/],
  [/\/src\/(pixi|vite\/client)\//, ['pixi.js/lib']],
  [/\/src\/(cli|testing|tools|vite)\//, ['@types/node']],
  [/\/src\/testing\//, ['@napi-rs/canvas', 'image-meta']],
  [/\/src\/vite\//, ['vite', 'rolldown/dist']],
];
const DECLARED = /(?<=(?:^|[{;,]) *(?:(?:abstract|get|private|protected|readonly|set|static) )*)\w+(?=\??[(:<;])/gm;

/** Tells whether a member's name, where a source file uses it, may belong to JavaScript, the DOM or a package. */
export function foreignNames(root: string): (file: string, name: string) => boolean {
  const worlds = WORLDS.map(([users, packages, files = /\.d\.m?ts$/]) => ({
    users,
    names: new Set(
      packages
        .flatMap((name) => filesIn(join(root, 'node_modules', name), files))
        .flatMap((file) => readFileSync(file, 'utf8').match(DECLARED) ?? []),
    ),
  }));
  return (file, name) => worlds.some(({ users, names }) => names.has(name) && users.test(file.replaceAll('\\', '/')));
}
