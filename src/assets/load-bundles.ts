import { parseLines } from 'dot-properties';
import type { Diagnostics, Place } from '../base/diagnostics/Diagnostics.js';
import { NoAnswer } from '../base/host/Host.js';
import { placeOf, type Registration } from '../markup/definitions.js';
import type { Assets } from './Assets.js';
import { type Files, notFound } from './Files.js';
import { localeSuffixes } from './locale-suffixes.js';
import { isPseudoLocale, pseudoText } from './pseudo-locale.js';

export type Bundle = ReadonlyMap<string, string>;

/** The bundles that `<resourceBundle>` tags name, with their ids. One that cannot be had is reported and left out. */
export async function loadBundles(
  registrations: readonly Registration[],
  locale: string,
  { files, progress }: Assets,
  diagnostics: Diagnostics,
): Promise<[id: string, bundle: Bundle][]> {
  const reads = registrations.map(async (registration): Promise<[string, Bundle][]> => {
    const { id = '', filename = '' } = registration.attributes;
    const place = placeOf(registration, 'filename');
    try {
      const bundle = await progress.track(loadBundle(files, filename, locale, diagnostics, place));
      if (bundle) return [[id, bundle]];
      diagnostics.warn(notFound('bundle', `${filename}.properties`), place);
    } catch (cause) {
      diagnostics.refused(cause);
    }
    return [];
  });
  return (await Promise.all(reads)).flat();
}

/** `menu` under `de-AT` is `menu_de_AT`, then `menu_de`, then `menu`, key by key. Undefined if none of them exists. */
async function loadBundle(
  files: Files,
  filename: string,
  locale: string,
  diagnostics: Diagnostics,
  place?: Place,
): Promise<Bundle | undefined> {
  const isPseudo = isPseudoLocale(locale);
  const suffixes = localeSuffixes(isPseudo ? 'en' : locale).reverse();
  const stem = filename.trim().replace(/\.properties$/i, '');
  let failure: Error | undefined;
  // Java names bundles like classes, with dots for folders.
  for (const base of new Set([stem, stem.replaceAll('.', '/')])) {
    const reads = await Promise.allSettled(
      suffixes.map((suffix) => files.readText(`${base}${suffix}.properties`, place)),
    );
    const sources = reads.map((read) => (read.status === 'fulfilled' ? read.value : undefined));
    const failures = reads.flatMap((read) => (read.status === 'rejected' ? [read.reason as Error] : []));
    if (!sources.some(Boolean)) {
      failure ??= failures[0];
      continue;
    }
    // Most locales have no file of their own, so with the others at hand no answer is taken for a 404.
    for (const cause of failures) if (!(cause.cause instanceof NoAnswer)) diagnostics.refused(cause);
    for (const source of sources) if (source?.doubt) diagnostics.report(source.doubt);
    const lines = sources.flatMap((source) => (source ? parseLines(source.text) : []));
    // Bitmap fonts have `ö`, but not the `o` and a mark that some editors save it as.
    const entries = lines
      .filter((line) => Array.isArray(line))
      .map(([key = '', value = '']) => [key, value.normalize()] as const);
    return new Map(isPseudo ? entries.map(([key, value]) => [key, pseudoText(value)]) : entries);
  }
  if (failure) throw failure;
  return undefined;
}
