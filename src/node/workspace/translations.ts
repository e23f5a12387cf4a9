import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Pair, parseLines } from 'dot-properties';
import { type Files, normalizePath } from '../../assets/Files.js';
import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { Workspace } from './Workspace.js';

/** One file of a bundle. */
export interface Translation {
  readonly file: string;
  /** Such as `_de_AT`, and empty for the base. */
  readonly suffix: string;
  readonly texts: ReadonlyMap<string, { readonly text: string; readonly place: Place }>;
}

/** Tells `menu_pt_BR` from `menu_items`, which is another bundle. */
const SUFFIX = /^(_[a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\d{3})(_\w+)?)?)?$/;
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function suffixesOf(base: string, { folders }: Workspace): string[] {
  const stem = posix.basename(base);
  const names = folders
    .map((root) => join(root, posix.dirname(base)))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []));
  const suffixes = names
    .filter((name) => name.startsWith(stem) && name.endsWith('.properties'))
    .map((name) => name.slice(stem.length, -'.properties'.length))
    .filter((suffix) => SUFFIX.test(suffix) && (!suffix || LANGUAGES.of(suffix.split('_')[1] as string)));
  return [...new Set(suffixes)].sort();
}

/** Every file that the roots have of a bundle, the base first. Rejects with a `NiftyError` if one cannot be read. */
export async function readTranslations(filename: string, workspace: Workspace, files: Files): Promise<Translation[]> {
  const stem = filename.trim().replace(/\.properties$/i, '');
  const bases = [stem, stem.replaceAll('.', '/')].flatMap((base) => normalizePath(base) ?? []);
  const base = bases.find((candidate) => suffixesOf(candidate, workspace).length > 0);
  if (base === undefined) return [];
  const reads = suffixesOf(base, workspace).map(async (suffix): Promise<Translation[]> => {
    const file = `${base}${suffix}.properties`;
    const source = await files.readText(file);
    if (!source) return [];
    const pairs = parseLines(source.text, true).filter((line) => line instanceof Pair);
    const texts = new Map(
      pairs.map(({ key, value, range }) => [key, { text: value, place: source.placeAt(range[0]) }]),
    );
    return [{ file, suffix, texts }];
  });
  return (await Promise.all(reads)).flat();
}
