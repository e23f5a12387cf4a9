import type { Font } from '../../assets/fonts/Font.js';
import type { Atlas, Spot } from './Atlas.js';

/** Each glyph may be drawn at this many offsets within a pixel. */
export const SUBPIXEL_STEPS = 3;
/** Larger text is drawn at this size in texels and scaled up. */
const LARGEST_RASTER = 256;
const COLORED = /\p{Emoji_Presentation}|\ufe0f/u;

export interface RasterGlyph extends Spot {
  readonly width: number;
  readonly height: number;
  /** From the pen position on the baseline to the top left texel. */
  readonly left: number;
  readonly top: number;
  /** An emoji keeps its own colours. */
  readonly isColored: boolean;
}

export type RasterFont = Exclude<Font, { kind: 'bitmap' }>;

/** The glyphs of one font at one scale, drawn in white when first needed. */
export class GlyphSet {
  /** Texels in one pixel of the font. */
  readonly scale: number;
  private readonly glyphs = Array.from({ length: SUBPIXEL_STEPS }, () => new Map<string, RasterGlyph>());
  private readonly cssFont: string;

  constructor(
    private readonly font: RasterFont,
    scale: number,
    private readonly atlas: Atlas,
  ) {
    this.scale = Math.min(scale, LARGEST_RASTER / (font.kind === 'drawn' ? font.reach : font.size));
    this.cssFont = font.kind === 'drawn' ? '' : `${font.size * this.scale}px ${font.typeface.family}`;
  }

  get(piece: string, step: number): RasterGlyph {
    const known = this.glyphs[step] as Map<string, RasterGlyph>;
    let glyph = known.get(piece);
    if (!glyph) {
      glyph = this.draw(piece, step / SUBPIXEL_STEPS);
      known.set(piece, glyph);
    }
    return glyph;
  }

  private draw(piece: string, shift: number): RasterGlyph {
    if (this.font.kind === 'drawn') {
      const {
        context: { canvas },
        ...place
      } = this.font.draw(piece, this.scale, shift, this.atlas.kit);
      const { width, height } = canvas;
      return {
        ...this.atlas.add(width, height, (context) => context.drawImage(canvas, 0, 0)),
        ...place,
        width,
        height,
      };
    }
    const { measurer } = this.atlas;
    this.prepare(measurer);
    const ink = measurer.measureText(piece);
    // A clear texel all round keeps the edge soft when the glyph is scaled.
    const left = Math.floor(-ink.actualBoundingBoxLeft) - 1;
    const top = Math.floor(-ink.actualBoundingBoxAscent) - 1;
    const width = Math.ceil(ink.actualBoundingBoxRight + shift) + 1 - left;
    const height = Math.ceil(ink.actualBoundingBoxDescent) + 1 - top;
    const spot = this.atlas.add(width, height, (context) => {
      this.prepare(context);
      context.fillText(piece, shift - left, -top);
    });
    return { ...spot, width, height, left, top, isColored: COLORED.test(piece) };
  }

  private prepare(context: CanvasRenderingContext2D): void {
    context.font = this.cssFont;
    context.fillStyle = '#fff';
    // Without this, Chromium on Linux hints glyphs to whole pixels and ignores the shift.
    context.textRendering = 'geometricPrecision';
  }
}
