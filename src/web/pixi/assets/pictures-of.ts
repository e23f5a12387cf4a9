import type { Spritesheet, Texture, TextureSource } from 'pixi.js';
import { fieldsOf } from '../../../assets/sheets/json.js';
import { middleOf, withBorders } from '../../../assets/sheets/pictures.js';
import { Sheet } from '../../../assets/sheets/Sheet.js';
import type { Picture } from '../../../base/host/Host.js';
import type { Art, PartOfSheet } from './TextureRoot.js';

/** What Pixi's `rotate` is for a frame that a packer has turned. */
const TURNED = 2;

const sheets = new WeakMap<Spritesheet, { readonly read: Sheet; readonly pageCount: number }>();

/** Those whose destruction ends it. A sheet's textures go together, so one stands for each. */
export function texturesOf(art: Art): Texture[] {
  if (!('sheet' in art)) return [art];
  return withLinked(art.sheet).flatMap(({ textures }) => Object.values(textures).slice(0, 1));
}

export function pictureOf(art: Art): Picture {
  return 'sheet' in art ? sheetOf(art).pictureOf(art.part) : pictureOfTexture(art);
}

function withLinked(sheet: Spritesheet): Spritesheet[] {
  return [sheet, ...sheet.linkedSheets].filter(({ data }) => data);
}

/** Pixi passes over tags, durations and slices, so the data is read as that of a file would be. */
function sheetOf({ sheet, alias }: PartOfSheet): Sheet {
  const pages = withLinked(sheet).map(({ data, textureSource, resolution }) => ({
    data: fieldsOf(data),
    image: pageOf(textureSource),
    scale: resolution,
    isPixelated: textureSource.scaleMode === 'nearest',
  }));
  const known = sheets.get(sheet);
  // The game may have unloaded one that is linked.
  if (known?.pageCount === pages.length) return known.read;
  const read = new Sheet(alias, pages);
  sheets.set(sheet, { read, pageCount: pages.length });
  return read;
}

function pageOf(texture: TextureSource): Picture {
  const region = { texture, x: 0, y: 0, scale: 1 };
  const page = { width: texture.pixelWidth, height: texture.pixelHeight, source: texture.resource, region };
  return page;
}

function pictureOfTexture(texture: Texture): Picture {
  const { source, frame, orig, trim, rotate, defaultBorders, label = '' } = texture;
  const { resolution, scaleMode } = source;
  const [x, y, width, height] = [
    frame.x * resolution,
    frame.y * resolution,
    frame.width * resolution,
    frame.height * resolution,
  ];
  const size = { width: orig.width, height: orig.height };
  const picture = {
    ...size,
    frame: {
      name: label,
      page: pageOf(source),
      area: { x, y, width, height },
      isTurned: rotate === TURNED,
      trim: trim ?? { x: 0, y: 0, ...size },
      isPixelated: scaleMode === 'nearest',
    },
  };
  return (defaultBorders && withBorders(picture, middleOf(picture, defaultBorders, resolution))) ?? picture;
}
