import type { Font } from '../../assets/fonts/Font.js';
import { isPlain } from '../../base/text/is-plain.js';
import type { Script } from '../../base/text/scripts.js';
import { measureIn, wrapLine } from '../../base/text/wrap.js';
import { type Color, parseColor } from '../../base/values/color.js';
import { reveal } from '../../base/values/plain-text.js';
import type { Canvas } from '../paint/Canvas.js';
import type { Pen } from '../paint/Pen.js';
import { type ColorChange, type Line, sliceColors } from './Line.js';

/** What a text that draws itself draws with. */
export interface TextCanvas extends Canvas {
  readonly pen: Pen;
  /** `scale` is about the line's top left corner. */
  drawLine(line: Line, font: Font, x: number, y: number, scale: number, color: Color): void;
}

export const COLOR_CODE = /\\(#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))#/gi;

export function withoutColorCodes(text: string): string {
  return reveal(text.includes('\\#') ? text.replace(COLOR_CODE, '') : text);
}

/**
 * Text in a font, cut into lines. Layout and paint both read the lines from here, so they cannot differ. This is the
 * plain kind; `TypesetText` extends it, and alone has the optional members.
 */
export class TextBlock {
  lines: readonly Line[];
  width = 0;
  private wrapWidth = 0;
  private wrapped: readonly Line[];

  constructor(
    public markedText: string,
    readonly font: Font,
  ) {
    this.lines = isPlain(markedText) ? [lineOf(markedText, font)] : readLines(markedText, font);
    this.wrapped = this.lines;
    for (const line of this.lines) this.width = Math.max(this.width, line.width);
  }

  draw?(canvas: TextCanvas, color: Color): void;
  /** Gives the elements of its links their boxes. */
  placeLinks?(round: number): void;
  declare readonly script?: Script;

  /** The narrowest that a layout should make it. A word is cut unless it is narrower than the line. */
  leastWidth(wraps: boolean): number {
    const words = wraps ? this.lines.flatMap(({ text }) => text.split(' ')) : undefined;
    return Math.min(
      this.width,
      words?.reduce((widest, word) => Math.max(widest, this.font.width(word) + 1), 0) ?? this.width,
    );
  }

  /** `lineHeight` takes the place of the font's. */
  heightAt(width: number, lineHeight = this.font.lineHeight): number {
    return this.linesAt(width).length * lineHeight;
  }

  /** What shows of those in its element's box. */
  shownAt(width: number): readonly Line[] {
    return this.linesAt(width);
  }

  /** The lines when wrapped at a width; 0 leaves them whole. */
  linesAt(width: number): readonly Line[] {
    if (width <= 0 || width >= this.width) return this.lines;
    if (width !== this.wrapWidth) {
      this.wrapWidth = width;
      this.wrapped = this.lines.flatMap(({ text, colors }) =>
        wrapLine(text, measureIn(text, this.font), width).map(([start, end]) =>
          lineOf(text.slice(start, end), this.font, colors && sliceColors(colors, start, end)),
        ),
      );
    }
    return this.wrapped;
  }
}

function lineOf(text: string, font: Font, colors?: readonly ColorChange[]): Line {
  return { text, width: font.width(text.endsWith('\r') ? text.slice(0, -1) : text), colors };
}

function readLines(markedText: string, font: Font): Line[] {
  let current: Color | undefined;
  // As in Nifty, the carriage return of a Windows line break stays on its line.
  return markedText.split(/\r(?!\n)|\n/).map((marked) => {
    const colors: ColorChange[] = current === undefined ? [] : [{ start: 0, color: current }];
    let removed = 0;
    const text = marked.replace(COLOR_CODE, (code: string, digits: string, offset: number) => {
      current = parseColor(digits) as Color;
      colors.push({ start: offset - removed, color: current });
      removed += code.length;
      return '';
    });
    return lineOf(reveal(text), font, colors.length > 0 ? colors : undefined);
  });
}
