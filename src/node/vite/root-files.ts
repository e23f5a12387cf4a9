import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pack } from '../../markup/packing/pack.js';

/** Files by the names that markup and code use, each with its path on disk. */
export type RootFiles = ReadonlyMap<string, string>;

/** Only what a UI can load is served or published, so a root may also hold source code and artwork. */
const UI_FILE =
  /\.(xml|properties|fnt|png|jpe?g|gif|webp|avif|svg|woff2?|[ot]tf|wav|og[ga]|opus|mp3|flac|m4a|aac|webm)$/i;

/** Sprite sheets and BMFonts go by these, but so does much that is none of a player's business. */
const MAYBE_UI_FILE = /\.(json|bin|txt)$/i;
const UI_CONTENT = /^BMF\p{Cc}|^\W*info\s+face=|"xadvance"\s*:|"frames"\s*:[\s\S]*"frame"\s*:\s*\{/u;

export function isUiFile(path: string): boolean {
  if (!MAYBE_UI_FILE.test(path)) return UI_FILE.test(path);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  // Without its zeros, UTF-16 reads as the others do.
  return UI_CONTENT.test(readFileSync(path, 'latin1').replaceAll('\0', ''));
}

/** An earlier root hides the same name in a later one. Hidden files, `node_modules` and `outDir` are passed over. */
export function listFiles(roots: readonly string[], outDir: string): RootFiles {
  const files = new Map<string, string>();
  const visit = (folder: string, prefix: string, trail: readonly string[]): void => {
    const real = realpathSync(folder);
    // A link may lead back to a folder that it is in.
    if (trail.includes(real)) return;
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      if (name.startsWith('.') || name === 'node_modules' || path === outDir) continue;
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) visit(path, `${prefix}${name}/`, [...trail, real]);
      else if (stats && isUiFile(path) && !files.has(prefix + name)) files.set(prefix + name, path);
    }
  };
  for (const root of roots) if (existsSync(root)) visit(root, '', []);
  return files;
}

/** A file as the build publishes it. Packed markup is a `.txt`, so that servers compress it. */
export function assetOf(name: string, path: string): { name: string; source: string | Uint8Array } {
  const bytes = readFileSync(path);
  const packed = /\.xml$/i.test(name) ? pack(bytes) : undefined;
  return packed ? { name: `${basename(name)}.txt`, source: packed } : { name: basename(name), source: bytes };
}
