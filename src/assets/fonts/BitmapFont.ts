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

export function pairKey(first: number, second: number): number {
  return first * 0x200000 + second;
}

/** A BMFont: glyphs cut from page images. */
export class BitmapFont {
  readonly kind = 'bitmap';
  /** As in Nifty, the reach of the lowest glyph rather than the file's `lineHeight`. */
  readonly lineHeight: number = 0;

  constructor(
    readonly name: string,
    private readonly glyphs: ReadonlyMap<number, Glyph>,
    private readonly kernings: ReadonlyMap<number, number>,
    readonly pages: ReadonlyMap<number, Picture | undefined>,
  ) {
    for (const { yoffset, height } of glyphs.values()) this.lineHeight = Math.max(this.lineHeight, yoffset + height);
  }

  /** Visits each glyph with its pen position and its index in the text, and returns the width. */
  layOut(text: string, visit?: (glyph: Glyph, x: number, index: number) => void): number {
    let x = 0;
    for (let index = 0; index < text.length; ) {
      const code = text.codePointAt(index) ?? 0;
      const next = index + (code > 0xffff ? 2 : 1);
      const glyph = this.glyphs.get(code);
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
