import type { BitmapFont } from './BitmapFont.js';
import { type CanvasKit, type GlyphLook, type Raster, rasterize } from './rasterize.js';
import type { VectorFont } from './VectorFont.js';

/** How a font is made from another. Lengths are pixels. */
export interface Derivation {
  /** Only a BMFont is scaled here; a vector font is made at its size. */
  readonly size?: number;
  readonly lineHeight?: number | undefined;
  readonly letterSpacing?: number;
  /** These two are made up, for want of a face. */
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** It draws only the shapes of the glyphs, this much thicker, to go behind them. */
  readonly layer?: { readonly kind: 'outline' | 'shadow'; readonly width: number; readonly blur: number };
}

/** The share of its size that a bold stroke gains on each side. */
const BOLDNESS = 1 / 40;

/** A font whose glyphs are drawn on a canvas from another's: scaled, spaced, bold, slanted, outlined or blurred. */
export class DrawnFont {
  readonly kind = 'drawn';
  readonly size: number;
  readonly lineHeight: number;
  readonly baseline: number;
  /** About how large a glyph is, with what spreads around it. */
  readonly reach: number;
  private readonly look: GlyphLook;
  private readonly extra: number;

  constructor(
    readonly name: string,
    readonly base: BitmapFont | VectorFont,
    readonly derivation: Derivation,
  ) {
    const { size = base.size, letterSpacing = 0, bold, italic = false, layer } = derivation;
    const zoom = size / base.size;
    const thickening = bold ? size * BOLDNESS : 0;
    this.size = size;
    this.lineHeight = derivation.lineHeight ?? Math.round(base.lineHeight * zoom);
    this.baseline = Math.round(base.baseline * zoom + (this.lineHeight - base.lineHeight * zoom) / 2);
    this.extra = letterSpacing + 2 * thickening;
    const [spread, blur] = [thickening + (layer?.width ?? 0), layer?.blur ?? 0];
    this.look = { zoom, spread, blur, isSlanted: italic, isSilhouette: layer !== undefined };
    this.reach = size + 2 * spread + 3 * blur;
  }

  /** As a vector font's. The spacing follows the last piece too, so that widths add up. */
  layOut(text: string, visit?: (piece: string, x: number, index: number) => void): number {
    const { base, extra, look } = this;
    if (base.kind === 'vector' && extra === 0 && look.zoom === 1) return base.layOut(text, visit);
    let count = 0;
    const width = base.layOut(text, (piece, x, index) => {
      const written = typeof piece === 'string' ? piece : String.fromCodePoint(text.codePointAt(index) as number);
      visit?.(written, x * look.zoom + extra * count, index);
      count++;
    });
    return width * look.zoom + extra * count;
  }

  width(text: string): number {
    return Math.round(this.layOut(text));
  }

  /** `scale` is texels in a pixel, and `shift` the part of a texel that the pen stands to the right. */
  draw(piece: string, scale: number, shift: number, kit: CanvasKit): Raster {
    return rasterize(this.base, piece, this.look, { scale, shift, kit });
  }
}
