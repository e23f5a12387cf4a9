import type { Font } from '../../assets/fonts/Font.js';
import { isPlain } from '../../base/text/is-plain.js';
import { wrapLine } from '../../base/text/wrap.js';
import { type Color, parseColor } from '../../base/values/color.js';
import { reveal } from '../../base/values/plain-text.js';

/** From the character at `start` on, text has this colour. */
export interface ColorChange {
  readonly start: number;
  readonly color: Color;
}

export interface Line {
  readonly text: string;
  readonly width: number;
  readonly colors?: readonly ColorChange[];
}

const COLOR_CODE = /\\(#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))#/gi;

export function withoutColorCodes(text: string): string {
  return reveal(text.includes('\\#') ? text.replace(COLOR_CODE, '') : text);
}

/** Text in a font, cut into lines. Layout and paint both read the lines from here, so they cannot differ. */
export class TextBlock {
  readonly lines: readonly Line[];
  readonly width: number = 0;
  private wrapWidth = 0;
  private wrapped: readonly Line[];

  constructor(
    readonly markedText: string,
    readonly font: Font,
  ) {
    this.lines = isPlain(markedText) ? [lineOf(markedText, font)] : readLines(markedText, font);
    this.wrapped = this.lines;
    for (const line of this.lines) this.width = Math.max(this.width, line.width);
  }

  /** The lines when wrapped at a width; 0 leaves them whole. */
  linesAt(width: number): readonly Line[] {
    if (width <= 0 || width >= this.width) return this.lines;
    if (width !== this.wrapWidth) {
      this.wrapWidth = width;
      this.wrapped = this.lines.flatMap(({ text, colors }) =>
        wrapLine(text, this.font, width).map(([start, end]) =>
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

/** How many changes start at or before an index. It is asked for every glyph, so it halves rather than scans. */
function changesUpTo(colors: readonly ColorChange[], index: number): number {
  let low = 0;
  for (let high = colors.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((colors[middle] as ColorChange).start <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

function sliceColors(colors: readonly ColorChange[], start: number, end: number): ColorChange[] {
  return colors
    .slice(Math.max(0, changesUpTo(colors, start) - 1), changesUpTo(colors, end - 1))
    .map((change) => ({ start: Math.max(0, change.start - start), color: change.color }));
}

/** The colour that codes give the character at an index, if any. */
export function codedColorAt({ colors }: Line, index: number): Color | undefined {
  return colors?.[changesUpTo(colors, index) - 1]?.color;
}
