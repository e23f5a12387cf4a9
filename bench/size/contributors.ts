import { gzipSync } from 'node:zlib';
import { minifySync } from 'vite';
import { formatTable, kilobytes } from '../table.js';
import type { Chunk } from './downloads.js';

const SHOWN = 30;

/** A package, or a folder of ours. */
function groupOf(path: string): string {
  return /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path.split('/').slice(0, 2).join('/');
}

function ranking(
  title: string,
  modules: readonly (readonly [string, string])[],
  nameOf: (path: string) => string,
): string {
  const codes = new Map<string, string>();
  for (const [path, code] of modules) codes.set(nameOf(path), (codes.get(nameOf(path)) ?? '') + code);
  const rows = [...codes]
    .map(([name, code]) => ({ name, minified: Buffer.byteLength(code), gzipped: gzipSync(code).length }))
    .sort((a, b) => b.gzipped - a.gzipped)
    .slice(0, SHOWN)
    .map(({ name, minified, gzipped }) => [name, kilobytes(minified), kilobytes(gzipped)]);
  return formatTable([[title, 'Minified', 'Gzipped'], ...rows]);
}

/** The biggest of what `chunks` hold and `baseline` does not. */
export function formatContributors(chunks: readonly Chunk[], baseline: readonly Chunk[]): string {
  const modules = chunks
    .flatMap((chunk) => [...chunk.modules])
    .filter(([path]) => !baseline.some((chunk) => chunk.modules.has(path)))
    .map(([path, code]) => [path, minifySync('module.js', code).code] as const);
  return [
    ranking('Folder or package', modules, groupOf),
    ranking('Module', modules, (path) => path),
    'Each line is minified and gzipped alone, so the lines add up to more than the growth.',
  ].join('\n\n');
}
