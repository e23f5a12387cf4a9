import { parseLines } from 'dot-properties';
import type { Diagnostics, Place } from '../diagnostics/Diagnostics.js';
import type { Files } from './Files.js';

export type Bundle = ReadonlyMap<string, string>;

/** `menu` under `de-AT` is `menu_de_AT`, then `menu_de`, then `menu`, key by key. Undefined if none of them exists. */
export async function loadBundle(
  files: Files,
  filename: string,
  locale: string,
  diagnostics: Diagnostics,
  place?: Place,
): Promise<Bundle | undefined> {
  const [language = '', ...rest] = locale.split(/[-_]/).filter(Boolean);
  const parts = language
    ? [language.toLowerCase(), ...rest.map((part) => (part.length === 2 ? part.toUpperCase() : part))]
    : [];
  const suffixes = ['', ...parts.map((_, index) => `_${parts.slice(0, index + 1).join('_')}`)];
  const stem = filename.trim().replace(/\.properties$/i, '');
  // Java names bundles like classes, with dots for folders.
  for (const base of new Set([stem, stem.replaceAll('.', '/')])) {
    const sources = await Promise.all(suffixes.map((suffix) => files.readText(`${base}${suffix}.properties`, place)));
    if (!sources.some(Boolean)) continue;
    for (const source of sources) if (source?.doubt) diagnostics.report(source.doubt);
    const lines = sources.flatMap((source) => (source ? parseLines(source.text) : []));
    // Bitmap fonts have `ö`, but not the `o` and a mark that some editors save it as.
    return new Map(
      lines.filter((line) => Array.isArray(line)).map(([key = '', value = '']) => [key, value.normalize()]),
    );
  }
  return undefined;
}
