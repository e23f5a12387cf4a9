import type { Glyph } from '../../assets/fonts/BitmapFont.js';
import type { Font } from '../../assets/fonts/Font.js';
import { type Color, fadeColor } from '../../base/values/color.js';
import { Pen, stepUp } from '../../tree/paint/Pen.js';
import { codedColorAt, type Line } from '../../tree/text/Line.js';
import { type GlyphSet, SUBPIXEL_STEPS } from '../textures/GlyphSet.js';
import type { Textures } from '../textures/Textures.js';
import type { PixelGrid } from './PixelGrid.js';
import type { QuadWriter } from './QuadWriter.js';

/** Writes a quad for each glyph of a line. The line is kept in fields so that the visitors need no closures. */
export class TextWriter {
  private line: Line = { text: '', width: 0 };
  private font: Font | undefined;
  private glyphs: GlyphSet | undefined;
  private pen = new Pen();
  private color: Color = 0;
  private x = 0;
  private y = 0;
  private scaleX = 1;
  private scaleY = 1;
  /** Whether each texel of a glyph falls on exactly one device pixel. */
  private isAligned = false;

  constructor(
    private readonly writer: QuadWriter,
    private readonly textures: Textures,
    private readonly grid: PixelGrid,
  ) {}

  write(line: Line, font: Font, x: number, y: number, scaleX: number, scaleY: number, color: Color, pen: Pen): void {
    const { grid } = this;
    const { clip } = pen;
    const height = font.lineHeight * scaleY;
    if (clip && (y > clip.y + clip.height + height || y + 2 * height < clip.y)) return;
    this.line = line;
    this.font = font;
    this.pen = pen;
    this.color = color;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    this.x = grid.snap(x, pen);
    this.writer.mode = 0;
    if (font.kind === 'bitmap') {
      this.y = grid.snap(y, pen);
      font.layOut(line.text, this.writeGlyph);
      return;
    }
    const zoom = (scaleY / pen.baseScale) * pen.detail;
    this.y = grid.snap(y + font.baseline * scaleY, pen);
    this.glyphs = this.textures.glyphsOf(
      font,
      grid.density * pen.baseScale * (zoom === 1 ? 1 : Math.max(1, stepUp(zoom))),
    );
    this.isAligned = zoom === 1 && scaleX === scaleY && this.glyphs.scale === grid.density * scaleY;
    font.layOut(line.text, this.writePiece);
  }

  private readonly writeGlyph = (glyph: Glyph, advance: number, index: number): void => {
    const page = this.font?.kind === 'bitmap' ? this.font.pages.get(glyph.page) : undefined;
    if (!page || glyph.width <= 0 || glyph.height <= 0) return;
    const { scaleX, scaleY } = this;
    const { texture, x, y } = this.textures.regionOf(page, 1);
    const x0 = this.x + (advance + glyph.xoffset) * scaleX;
    const y0 = this.y + glyph.yoffset * scaleY;
    this.writer.texture = texture;
    this.writeTexels(x0, y0, scaleX, scaleY, x + glyph.x, y + glyph.y, glyph, this.colorAt(index));
  };

  private readonly writePiece = (piece: string, advance: number, index: number): void => {
    if (piece === ' ') return;
    const glyphs = this.glyphs as GlyphSet;
    const { density } = this.grid;
    let origin = this.x + advance * this.scaleX;
    let step = 0;
    if (this.isAligned) {
      // The fraction of a pixel is drawn into the glyph, which keeps both its edges sharp and the spacing even.
      const steps = Math.round(origin * density * SUBPIXEL_STEPS);
      const pixel = Math.floor(steps / SUBPIXEL_STEPS);
      step = steps - pixel * SUBPIXEL_STEPS;
      origin = pixel / density;
    }
    const glyph = glyphs.get(piece, step);
    const perX = this.scaleX / glyphs.scale;
    const perY = this.scaleY / glyphs.scale;
    const color = glyph.isColored ? (this.colorAt(index) | 0xffffff00) >>> 0 : this.colorAt(index);
    this.writer.texture = glyph.texture;
    this.writeTexels(origin + glyph.left * perX, this.y + glyph.top * perY, perX, perY, glyph.x, glyph.y, glyph, color);
  };

  private writeTexels(
    x: number,
    y: number,
    perX: number,
    perY: number,
    u: number,
    v: number,
    { width, height }: Pick<Glyph, 'width' | 'height'>,
    color: Color,
  ): void {
    this.writer.setExtent(u + 0.5, v + 0.5, u + width - 0.5, v + height - 0.5);
    this.writer.write(x, y, x + width * perX, y + height * perY, u, v, u + width, v + height, color, this.pen);
  }

  private colorAt(index: number): Color {
    const coded = this.line.colors && codedColorAt(this.line, index);
    return coded === undefined ? this.color : fadeColor(coded, this.pen.alpha);
  }
}
