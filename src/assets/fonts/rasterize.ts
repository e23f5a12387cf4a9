import type { Picture } from '../../base/host/Host.js';
import type { BitmapFont } from './BitmapFont.js';
import { fillFromField } from './distance-field.js';
import type { VectorFont } from './VectorFont.js';

type Context = CanvasRenderingContext2D;

/** What a renderer lends for drawing glyphs, so that the same code draws them in a browser and in Node. */
export interface CanvasKit {
  createContext(width: number, height: number): Context;
  sourceOf(picture: Picture): CanvasImageSource;
}

/** Lengths are pixels of the font. */
export interface GlyphLook {
  readonly zoom: number;
  readonly spread: number;
  readonly blur: number;
  readonly isSlanted: boolean;
  /** All white, whatever colours the glyph has. */
  readonly isSilhouette: boolean;
}

export interface Raster {
  readonly context: Context;
  /** From the pen position on the baseline to the top left texel. */
  readonly left: number;
  readonly top: number;
  /** An emoji keeps its own colours. */
  readonly isColored: boolean;
}

interface Target {
  readonly scale: number;
  readonly shift: number;
  readonly kit: CanvasKit;
}

/** A glyph's bounds around the pen position, in texels, and what draws it there. */
interface Ink {
  readonly bounds: readonly [left: number, top: number, right: number, bottom: number];
  paint(context: Context): void;
  /** Only an outline of curves can be stroked. */
  stroke?(context: Context): void;
}

const COLORED = /\p{Emoji_Presentation}|\ufe0f/u;
const SLANT = 0.2;
/** A blur of one pixel has faded out within this many. */
const BLUR_REACH = 1.5;
const LARGEST_SIDE = 4096;
const measurers = new WeakMap<CanvasKit, Context>();

export function rasterize(font: BitmapFont | VectorFont, piece: string, look: GlyphLook, target: Target): Raster {
  const { scale, shift, kit } = target;
  const ink =
    font.kind === 'vector' ? vectorInk(font, piece, target) : bitmapInk(font, piece, look.zoom * scale, target);
  const [spread, blur, slant] = [look.spread * scale, look.blur * scale, look.isSlanted ? SLANT : 0];
  const margin = spread + BLUR_REACH * blur + 1;
  const [inkLeft, inkTop, inkRight, inkBottom] = ink.bounds;
  const [left, top] = [Math.floor(inkLeft - slant * Math.max(0, inkBottom) - margin), Math.floor(inkTop - margin)];
  const width = Math.min(LARGEST_SIDE, Math.ceil(inkRight + shift + slant * Math.max(0, -inkTop) + margin) - left);
  const height = Math.min(LARGEST_SIDE, Math.ceil(inkBottom + margin) - top);
  const blank = (): Context => kit.createContext(Math.max(1, width), Math.max(1, height));

  let context = blank();
  context.setTransform(1, 0, -slant, 1, shift - left, -top);
  ink.paint(context);
  if (spread > 0 && ink.stroke) {
    Object.assign(context, { lineWidth: 2 * spread, lineJoin: 'round', strokeStyle: '#fff' });
    ink.stroke(context);
  }
  context.resetTransform();
  if (spread > 0 && !ink.stroke) context = stamped(context, blank(), spread);
  if (look.isSilhouette) {
    Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: '#fff' }).fillRect(0, 0, width, height);
    if (blur > 0) context = blurred(context, blank(), blur);
  }
  return { context, left, top, isColored: !look.isSilhouette && font.kind === 'vector' && COLORED.test(piece) };
}

function vectorInk(font: VectorFont, piece: string, { scale, kit }: Target): Ink {
  const prepared = (context: Context): Context =>
    Object.assign(context, {
      font: `${font.size * scale}px ${font.typeface.family}`,
      fillStyle: '#fff',
      textRendering: 'geometricPrecision',
    });
  const measurer = measurers.get(kit) ?? kit.createContext(1, 1);
  measurers.set(kit, measurer);
  const box = prepared(measurer).measureText(piece);
  return {
    bounds: [
      -box.actualBoundingBoxLeft,
      -box.actualBoundingBoxAscent,
      Math.max(box.width, box.actualBoundingBoxRight),
      box.actualBoundingBoxDescent,
    ],
    paint: (context) => prepared(context).fillText(piece, 0, 0),
    stroke: COLORED.test(piece) ? undefined : (context) => context.strokeText(piece, 0, 0),
  };
}

function bitmapInk(font: BitmapFont, piece: string, zoom: number, { shift, kit }: Target): Ink {
  const glyph = font.glyphOf(piece.codePointAt(0) as number);
  const page = glyph && font.pages.get(glyph.page);
  if (!glyph || !page) return { bounds: [0, 0, 0, 0], paint() {} };
  const [width, height] = [Math.min(glyph.width, page.width), Math.min(glyph.height, page.height)];
  if (width <= 0 || height <= 0) return { bounds: [0, 0, 0, 0], paint() {} };
  const [left, top] = [glyph.xoffset * zoom, (glyph.yoffset - font.baseline) * zoom];
  // Cut out first, so that its neighbours on the page cannot bleed in.
  const cut = kit.createContext(width, height);
  cut.drawImage(kit.sourceOf(page), -glyph.x, -glyph.y);
  const paint = (context: Context): void => {
    if (!font.field) {
      context.drawImage(cut.canvas, left, top, width * zoom, height * zoom);
      return;
    }
    // On whole texels, so that the edge is not filtered a second time.
    const [x, y] = [Math.floor(left + shift), Math.floor(top)];
    const sideOf = (length: number): number => Math.min(LARGEST_SIDE, Math.ceil(length * zoom) + 1);
    const sharp = kit.createContext(sideOf(width), sideOf(height));
    const pixels = sharp.createImageData(sharp.canvas.width, sharp.canvas.height);
    fillFromField(pixels, cut.getImageData(0, 0, width, height), font.field, {
      left: left + shift - x,
      top: top - y,
      zoom,
    });
    sharp.putImageData(pixels, 0, 0);
    context.drawImage(sharp.canvas, x - shift, y);
  };
  return { bounds: [left, top, left + width * zoom, top + height * zoom], paint };
}

/** Thickens a picture by drawing it again and again, in rings around its place. */
function stamped({ canvas }: Context, context: Context, spread: number): Context {
  for (let radius = spread; radius > 0; radius -= Math.max(1.5, spread / 3)) {
    const count = 4 * Math.min(12, Math.ceil(1.5 * radius));
    for (let step = 0; step < count; step++) {
      const angle = (2 * Math.PI * step) / count;
      context.drawImage(canvas, radius * Math.cos(angle), radius * Math.sin(angle));
    }
  }
  context.drawImage(canvas, 0, 0);
  return context;
}

/** Safari's canvas has no `filter`, so the picture is drawn out of sight, and casts a shadow into view. */
function blurred({ canvas }: Context, context: Context, blur: number): Context {
  Object.assign(context, { shadowColor: '#fff', shadowBlur: blur, shadowOffsetX: canvas.width });
  context.drawImage(canvas, -canvas.width, 0);
  return context;
}
