import type { Picture } from '../../base/host/Host.js';
import { stepUp } from '../../tree/paint/Pen.js';
import { Atlas, type Spot } from './Atlas.js';
import { GlyphSet, type RasterFont } from './GlyphSet.js';
import type { Texture, TextureKit } from './TextureKit.js';

/** Where a picture lies, and how many texels one of its pixels takes. */
export interface Region extends Spot {
  readonly scale: number;
}

/** A picture that is on the GPU already. */
export interface LivePicture extends Picture {
  readonly region: Region;
}

/** Images up to this size share the atlas. */
const LARGEST_PACKED = 128;
const LARGEST_SVG = 4096;
/** How many textures may be added before unused ones are cleared out. */
const HEADROOM = 4;

/** Puts pictures and glyphs on the GPU. When too many pile up, it starts over with those that are in use. */
export class Textures {
  private readonly atlas: Atlas;
  private readonly regions = new Map<Picture, Map<number, Region>>();
  private readonly glyphSets = new Map<RasterFont, Map<number, GlyphSet>>();
  /** Neighbours mostly share their sheet and their font. */
  private lastImage: { readonly picture: Picture; readonly wanted: number; readonly region: Region } | undefined;
  private lastText: { readonly font: RasterFont; readonly scale: number; readonly glyphs: GlyphSet } | undefined;
  private standalone: Texture[] = [];
  private standaloneTexels = 0;
  private allowance = 0;

  constructor(private readonly kit: TextureKit) {
    this.atlas = new Atlas(kit);
  }

  get needsTidying(): boolean {
    return this.allowance > 0 && this.weight > this.allowance;
  }

  /** In atlas pages. A game's own images count for little, since it will likely show them again. */
  private get weight(): number {
    return this.atlas.pageCount + this.standaloneTexels / 4096 ** 2;
  }

  /** `wanted` is the scale that it is drawn at, which an SVG is rasterised to match. */
  regionOf(picture: Picture, wanted: number): Region {
    const { lastImage } = this;
    if (lastImage?.picture === picture && lastImage.wanted === wanted) return lastImage.region;
    if ('region' in picture) return (picture as LivePicture).region;
    const { width, height } = picture;
    const sharp = wanted <= 4 ? Math.ceil(wanted * 4 - 1e-6) / 4 : stepUp(wanted);
    const scale = this.kit.isVector(picture) ? Math.min(sharp, LARGEST_SVG / Math.max(width, height)) : 1;
    this.lastImage = { picture, wanted, region: cached(this.regions, picture, scale, this.addPicture) };
    return this.lastImage.region;
  }

  glyphsOf(font: RasterFont, scale: number): GlyphSet {
    if (this.lastText?.font !== font || this.lastText.scale !== scale)
      this.lastText = { font, scale, glyphs: cached(this.glyphSets, font, scale, this.addGlyphSet) };
    return this.lastText.glyphs;
  }

  upload(): void {
    this.atlas.upload();
  }

  /** Call before everything is drawn anew. */
  tidy(): void {
    if (this.needsTidying) this.clear();
  }

  /** Call after that. */
  allAreInUse(): void {
    this.allowance ||= this.weight + HEADROOM;
  }

  clear(): void {
    this.atlas.clear();
    for (const texture of this.standalone) texture.destroy();
    this.standalone = [];
    this.standaloneTexels = this.allowance = 0;
    this.lastImage = this.lastText = undefined;
    this.regions.clear();
    this.glyphSets.clear();
  }

  private readonly addGlyphSet = (font: RasterFont, scale: number): GlyphSet => new GlyphSet(font, scale, this.atlas);

  private readonly addPicture = (picture: Picture, scale: number): Region => {
    const { kit } = this;
    const source = kit.sourceOf(picture);
    const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
    const draw = (context: CanvasRenderingContext2D): CanvasRenderingContext2D => {
      context.drawImage(source, 0, 0, picture.width * scale, picture.height * scale);
      return context;
    };
    if (Math.max(width, height) <= LARGEST_PACKED) return { ...this.atlas.add(width, height, draw), scale };
    const texture = kit.createTexture(
      kit.isVector(picture) ? draw(kit.createContext(width, height)).canvas : source,
      false,
    );
    this.standalone.push(texture);
    this.standaloneTexels += width * height;
    return { texture, x: 0, y: 0, scale };
  };
}

function cached<K, V>(cache: Map<K, Map<number, V>>, key: K, scale: number, create: (key: K, scale: number) => V): V {
  const known = cache.get(key)?.get(scale);
  if (known) return known;
  const value = create(key, scale);
  cache.set(key, (cache.get(key) ?? new Map<number, V>()).set(scale, value));
  return value;
}
