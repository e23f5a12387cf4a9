import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import type { Picture } from '../../base/host/Host.js';
import { type Files, normalizePath, notFound } from '../Files.js';
import { fieldsOf, listOf, parseJson } from './json.js';
import { type Page, Sheet } from './Sheet.js';

const MOST_LINKED = 64;

interface Sources {
  readonly files: Files;
  image(file: string): Promise<Picture>;
  warn(problem: string): void;
}

function beside(file: string, name: string): string {
  const path = file.replace(/[^\\/]*$/, '') + name;
  return normalizePath(path) ?? path;
}

async function readPages(file: string, { files, image }: Sources): Promise<Page[]> {
  const source = await files.readText(file);
  if (!source) throw new Error(notFound('sheet', file));
  try {
    const whole = parseJson(source.text);
    // Packers write several pages into one file for Phaser.
    const parts = whole.textures ? listOf(whole.textures).map(fieldsOf) : [whole];
    if (!parts[0]?.frames) throw new Error('it has no "frames".');
    const pages = parts.map(async (data): Promise<Page> => {
      const meta = { ...data, ...fieldsOf(data.meta) };
      const name = typeof meta.image === 'string' ? beside(file, meta.image) : file.replace(/json$/i, 'png');
      // As in Pixi, the name tells the scale only if the data does not.
      const scale = [meta.scale, /@([\d.]+)x/.exec(name)?.[1]].map(Number).find((it) => it > 0 && it < 1000) ?? 1;
      return { data, scale, image: await image(name) };
    });
    return await Promise.all(pages);
  } catch (cause) {
    throw new Error(`The sheet "${file}" cannot be used: ${messageOf(cause)}`);
  }
}

/** Reads the JSON that TexturePacker, AssetPack, free-tex-packer and Aseprite write. A bad linked sheet is only warned of. */
export async function loadSheet(file: string, sources: Sources): Promise<Sheet> {
  const seen = new Set([normalizePath(file)]);
  const withLinked = async (name: string): Promise<Page[]> => {
    const pages = await readPages(name, sources);
    const linked = listOf(fieldsOf(pages[0]?.data.meta).related_multi_packs)
      .map((other) => beside(name, String(other)))
      .filter((other) => !seen.has(other) && seen.add(other));
    if (seen.size > MOST_LINKED)
      throw new Error(`The sheet "${file}" passes the limit of ${MOST_LINKED} linked sheets.`);
    const others = linked.map((other) =>
      withLinked(other).catch((cause) => {
        sources.warn(`${messageOf(cause)} "${name}" links to it.`);
        return [];
      }),
    );
    return [...pages, ...(await Promise.all(others)).flat()];
  };
  return new Sheet(file, await withLinked(normalizePath(file) ?? file));
}
