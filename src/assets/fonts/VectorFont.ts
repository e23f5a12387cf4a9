import type { Typeface } from '../../base/host/Host.js';
import { graphemes } from '../../base/text/graphemes.js';
import { isPlain } from '../../base/text/is-plain.js';

/** Text in which every UTF-16 unit can be drawn alone: Latin, Greek, Cyrillic, punctuation, CJK and Hangul. */
const UNSHAPED =
  /^[ -\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027\u20a0-\u20bf\u3000-\u3029\u3041-\u3096\u30a0-\u9fff\uac00-\ud7a3]*$/;
/** Scripts whose letters join, reorder or run right to left. The platform shapes each run of them as a whole. */
const SHAPED_LETTER = '\\u0590-\\u109f\\u1780-\\u18af\\u200f\\ufb1d-\\ufdcf\\ufe70-\\ufefc';
const SHAPED_RUN = new RegExp(
  `([${SHAPED_LETTER}](?:[${SHAPED_LETTER}\\d\\s.,:!?\\u200c\\u200d-]{0,80}[${SHAPED_LETTER}])?)`,
);
/** Kerning is looked up pair by pair, which only pays below the ideographs. */
const LAST_KERNED = 0x2fff;
const DEFAULT_SIZE = 16;
const REMEMBERED_MEASURES = 20_000;

/** A typeface at one size. Text is cut into pieces that are measured, and drawn, once each. */
export class VectorFont {
  readonly kind = 'vector';
  readonly lineHeight: number;
  /** From the top of a line. */
  readonly baseline: number;
  private readonly advances = new Map<string, number>();
  private readonly kernings = new Map<number, number>();

  constructor(
    readonly name: string,
    readonly typeface: Typeface,
    readonly size: number,
    lineHeight?: number,
  ) {
    const natural = (typeface.ascent + typeface.descent) * size;
    this.lineHeight = lineHeight ?? Math.round(natural);
    this.baseline = Math.round((this.lineHeight - natural) / 2 + typeface.ascent * size);
  }

  static of(name: string, typeface: Typeface, { size, lineheight }: Record<string, string | undefined>): VectorFont {
    return new VectorFont(
      name,
      typeface,
      Number(size ?? DEFAULT_SIZE),
      lineheight ? Math.round(Number(lineheight)) : undefined,
    );
  }

  /** Visits each piece with its pen position and its index in the text, and returns the exact width. */
  layOut(text: string, visit?: (piece: string, x: number, index: number) => void): number {
    const pieces = isPlain(text) || UNSHAPED.test(text) ? text : splitForShaping(text);
    let x = 0;
    let index = 0;
    let previous = 0;
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at] as string;
      const code = piece.length === 1 && piece.charCodeAt(0) <= LAST_KERNED ? piece.charCodeAt(0) : 0;
      if (previous && code) x += this.kerning(previous, code);
      visit?.(piece, x, index);
      x += this.advance(piece);
      index += piece.length;
      previous = code;
    }
    return x;
  }

  width(text: string): number {
    return Math.round(this.layOut(text));
  }

  private advance(piece: string): number {
    let advance = this.advances.get(piece);
    if (advance === undefined) {
      if (this.advances.size >= REMEMBERED_MEASURES) this.advances.clear();
      advance = this.typeface.measure(piece) * this.size;
      this.advances.set(piece, advance);
    }
    return advance;
  }

  private kerning(first: number, second: number): number {
    const key = first * (LAST_KERNED + 1) + second;
    let kerning = this.kernings.get(key);
    if (kerning === undefined) {
      if (this.kernings.size >= REMEMBERED_MEASURES) this.kernings.clear();
      const [left, right] = [String.fromCharCode(first), String.fromCharCode(second)];
      kerning = this.typeface.measure(left + right) * this.size - this.advance(left) - this.advance(right);
      this.kernings.set(key, kerning);
    }
    return kerning;
  }
}

function splitForShaping(text: string): string[] {
  return text.split(SHAPED_RUN).flatMap((part, index) => (index % 2 ? [part] : graphemes(part)));
}
