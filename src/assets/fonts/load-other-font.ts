import { LIMITS } from '../../base/diagnostics/limits.js';
import type { Host, Picture, Typeface } from '../../base/host/Host.js';
import { decodeSource } from '../../markup/xml/decode-text.js';
import { checkSize, type Files, normalizePath, notFound, unreadable } from '../Files.js';
import { BitmapFont, type FontFile } from './BitmapFont.js';
import { DrawnFont } from './DrawnFont.js';
import type { Font } from './Font.js';
import { fontEntries, fontOptions, VECTOR_FILE } from './font-name.js';
import { fontFrom } from './font-records.js';
import { binaryRecords, isBinaryFont } from './parse-binary-fnt.js';
import { writtenRecords } from './parse-fnt.js';
import { VectorFont } from './VectorFont.js';

interface FontSources {
  readonly files: Files;
  readonly host: Host;
  typeface(file: string): Promise<Typeface>;
  page(file: string): Promise<Picture | undefined>;
  warn(problem: string): void;
}

const FIELD_TYPES = ['sdf', 'psdf', 'msdf', 'mtsdf'];

/** A font that is not one vector file: a BMFont, a family that the page has, or either with fallbacks. */
export async function loadOtherFont(name: string, sources: FontSources): Promise<Font> {
  const [entries, options] = [fontEntries(name), fontOptions(name)];
  const parts = await Promise.all(entries.map((entry) => loadEntry(entry, name !== entry, sources)));
  const families = parts.filter((part) => typeof part === 'string');
  if (families.length === parts.length)
    return VectorFont.of(name, await sources.host.typefaceOf(families.join(', ')), options);
  if (families.length > 0)
    throw new Error(`The font "${name}" mixes BMFonts with other kinds. Its fallbacks must be of one kind.`);
  const file = (parts as FontFile[]).reduce(withFallback);
  const pages = [...file.pageFiles].map(async ([id, page]) => [id, await sources.page(page)] as const);
  const font = new BitmapFont(name, file, new Map(await Promise.all(pages)));
  if (!file.field && !options.size && !options.lineheight) return font;
  return new DrawnFont(name, font, {
    size: Number(options.size ?? font.size),
    lineHeight: Math.round(Number(options.lineheight)) || undefined,
  });
}

/** A BMFont, or the quoted name of a family. A bare word alone is a file that is missing. */
async function loadEntry(
  entry: string,
  mayBeFamily: boolean,
  { files, typeface, warn }: FontSources,
): Promise<FontFile | string> {
  if (VECTOR_FILE.test(entry)) return (await typeface(entry)).names;
  const quoted = /^['"](.*)['"]$/.exec(entry)?.[1];
  if (quoted !== undefined) return JSON.stringify(quoted);
  const file = normalizePath(entry) ?? entry;
  const bytes = await readBytes(entry, file, files);
  if (!bytes && mayBeFamily && !/[./\\]/.test(entry))
    return /^(serif|sans-serif|monospace|system-ui)$/.test(entry) ? entry : JSON.stringify(entry);
  if (!bytes) throw new Error(notFound('font', entry));
  const start = { file, line: 1, column: 1 };
  const font = fontFrom(
    isBinaryFont(bytes) ? binaryRecords(bytes, start) : writtenRecords(decodeSource(file, bytes)),
    start,
  );
  if (font.isPacked)
    warn(`The font "${entry}" packs its glyphs into colour channels, which cannot be drawn. Export it unpacked.`);
  if (font.field?.type === 'none') font.field = undefined;
  if (font.field && !FIELD_TYPES.includes(font.field.type))
    warn(`The font "${entry}" has a distance field of the type "${font.field.type}", not ${FIELD_TYPES.join(', ')}.`);
  // Its pages lie beside it.
  for (const [id, page] of font.pageFiles)
    font.pageFiles.set(id, file.slice(0, file.lastIndexOf('/') + 1) + page.trim());
  return font;
}

async function readBytes(entry: string, file: string, files: Files): Promise<Uint8Array | undefined> {
  try {
    const bytes = await files.read(entry);
    checkSize(bytes?.length ?? 0, LIMITS.textFileBytes);
    return bytes;
  } catch (cause) {
    throw unreadable(file, cause);
  }
}

/** Adds the glyphs that a font lacks, on its baseline. */
function withFallback(font: FontFile, fallback: FontFile): FontFile {
  if (font.field?.type !== fallback.field?.type)
    throw new Error('A BMFont and its fallbacks must all be distance fields, or none.');
  const firstPage = Math.max(...font.pageFiles.keys()) + 1;
  const drop = (font.base ?? 0) - (fallback.base ?? font.base ?? 0);
  for (const [id, page] of fallback.pageFiles) font.pageFiles.set(firstPage + id, page);
  for (const [code, glyph] of fallback.glyphs)
    if (!font.glyphs.has(code))
      font.glyphs.set(code, { ...glyph, page: firstPage + glyph.page, yoffset: glyph.yoffset + drop });
  return font;
}
