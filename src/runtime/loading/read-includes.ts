import { builtInText } from '../../assets/built-in-files.js';
import { type Files, normalizePath, notFound } from '../../assets/Files.js';
import type { Progress } from '../../assets/Progress.js';
import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { type MarkupDocument, placeOf, type XmlTag } from '../../markup/definitions.js';
import { unpack } from '../../markup/packing/unpack.js';
import { readDocument } from '../../markup/read-document.js';

interface Include {
  readonly path: string;
  readonly place: Place | undefined;
}

function includesOf(document: MarkupDocument | undefined): Include[] {
  return (document?.includes ?? []).map((include) => {
    const filename = include.attributes.filename ?? '';
    return { path: normalizePath(filename) ?? filename, place: placeOf(include, 'filename') };
  });
}

/** A file and all that it includes, in the order in which they apply. Files are fetched side by side, once each. */
export async function readWithIncludes(
  root: XmlTag,
  files: Files,
  progress: Progress,
  diagnostics: Diagnostics,
): Promise<MarkupDocument[]> {
  const documents = new Map<string, MarkupDocument | undefined>();
  const read = async (xml: XmlTag, depth: number): Promise<void> => {
    const document = readDocument(xml);
    documents.set(xml.source.file, document);
    const reads = includesOf(document).map(async ({ path, place }) => {
      if (documents.has(path)) return;
      if (depth >= LIMITS.depth)
        throw new NiftyError(`Includes are nested past the limit of ${LIMITS.depth} levels.`, place);
      documents.set(path, undefined);
      const included = await progress.track(files.readMarkup(path, diagnostics, place));
      if (included) await read(included, depth + 1);
      else diagnostics.warn(notFound('file', path), place);
    });
    await Promise.all(reads);
  };
  await read(root, 0);

  // Only the last time that a file is included counts, so the order is found back to front, visiting each file once.
  const order = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    order.add(path);
    for (const include of includesOf(documents.get(path)).reverse()) {
      const start = trail.indexOf(include.path);
      if (start >= 0)
        diagnostics.error(
          `Includes form a cycle: ${[...trail.slice(start), include.path].join(' → ')}.`,
          include.place,
        );
      else if (!order.has(include.path)) visit(include.path, [...trail, include.path]);
    }
  };
  visit(root.source.file, [root.source.file]);
  return [...order].reverse().flatMap((path) => documents.get(path) ?? []);
}

/** The default theme and controls, which are at hand without waiting. */
export function readStandardDocuments(): MarkupDocument[] {
  return ['nifty-default-styles.xml', 'nifty-default-controls.xml'].flatMap(readBuiltInDocuments);
}

/** A built-in file and its includes, without looking in the roots. */
export function readBuiltInDocuments(path: string): MarkupDocument[] {
  const document = readDocument(unpack(path, builtInText(path) ?? ''));
  return [...includesOf(document).flatMap((include) => readBuiltInDocuments(include.path)), document];
}
