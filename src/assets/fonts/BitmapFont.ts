import type { Picture } from '../../base/host/Host.js';

export interface Glyph {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly xoffset: number;
  readonly yoffset: number;
  readonly xadvance: number;
  readonly page: number;
}

const UNSEEN = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

export function pairKey(first: number, second: number): number {
  return first * 0x200000 + second;
}

/** The glyph that stands for those which a font lacks. */
export const MISSING_GLYPH = -1;

/** What a font file says. */
export interface FontFile {
  readonly glyphs: Map<number, Glyph>;
  readonly kernings: Map<number, number>;
  readonly pageFiles: Map<number, string>;
  size?: number;
  lineHeight?: number;
  base?: number;
  /** Each glyph lies in one channel of its page. */
  isPacked?: boolean;
  /** Its pages hold distances to the outline, which pass from 0 to 1 over `range` pixels. */
  field?: { readonly type: string; readonly range: number };
}

/** A BMFont: glyphs cut from page images. */
export class BitmapFont {
  readonly kind = 'bitmap';
  /** As in Nifty, the reach of the lowest glyph rather than the file's `lineHeight`. */
  readonly lineHeight: number = 0;
  readonly baseline: number;
  readonly size: number;
  readonly field: FontFile['field'];
  private readonly glyphs: ReadonlyMap<number, Glyph>;
  private readonly kernings: ReadonlyMap<number, number>;

  constructor(
    readonly name: string,
    { glyphs, kernings, size, lineHeight, base, field }: FontFile,
    readonly pages: ReadonlyMap<number, Picture | undefined>,
  ) {
    for (const { yoffset, height } of glyphs.values()) this.lineHeight = Math.max(this.lineHeight, yoffset + height);
    // A distance field has a margin around each glyph, and Nifty never drew one.
    if (field && lineHeight) this.lineHeight = lineHeight;
    this.glyphs = glyphs;
    this.kernings = kernings;
    this.field = field;
    this.size = Math.abs(size ?? 0) || this.lineHeight || 1;
    this.baseline = base ?? Math.round(0.8 * this.lineHeight);
  }

  has(character: string): boolean {
    return this.glyphs.has(character.codePointAt(0) as number);
  }

  /** Control characters have no glyph, not even the missing one. */
  glyphOf(code: number): Glyph | undefined {
    return (
      this.glyphs.get(code) ?? (UNSEEN.test(String.fromCodePoint(code)) ? undefined : this.glyphs.get(MISSING_GLYPH))
    );
  }

  /** Visits each glyph with its pen position and its index in the text, and returns the width. */
  layOut(text: string, visit?: (glyph: Glyph, x: number, index: number) => void): number {
    let x = 0;
    for (let index = 0; index < text.length; ) {
      const code = text.codePointAt(index) ?? 0;
      const next = index + (code > 0xffff ? 2 : 1);
      const glyph = this.glyphOf(code);
      if (glyph) {
        visit?.(glyph, x, index);
        x += glyph.xadvance;
        if (this.kernings.size > 0) x += this.kernings.get(pairKey(code, text.codePointAt(next) ?? 0)) ?? 0;
      }
      index = next;
    }
    return x;
  }

  width(text: string): number {
    return this.layOut(text);
  }
}
