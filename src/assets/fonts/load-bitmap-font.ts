import type { SourceText } from '../../base/diagnostics/SourceText.js';
import type { Picture } from '../../base/host/Host.js';
import { BitmapFont } from './BitmapFont.js';
import { parseFnt } from './parse-fnt.js';

/** The font that a `.fnt` file describes. Its pages lie beside it. */
export async function loadBitmapFont(
  name: string,
  source: SourceText,
  loadPage: (file: string) => Promise<Picture | undefined>,
): Promise<BitmapFont> {
  const { glyphs, kernings, pageFiles } = parseFnt(source);
  const folder = source.file.slice(0, source.file.lastIndexOf('/') + 1);
  const pages = [...pageFiles].map(async ([id, file]) => [id, await loadPage(folder + file.trim())] as const);
  return new BitmapFont(name, glyphs, kernings, new Map(await Promise.all(pages)));
}
