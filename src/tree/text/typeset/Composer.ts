import type { Font } from '../../../assets/fonts/Font.js';
import { graphemes } from '../../../base/text/graphemes.js';
import type { LineBreaker } from '../../../base/text/scripts.js';
import { type Range, wordsOf, wrapLine } from '../../../base/text/wrap.js';
import type { Extent } from '../../layout/Layout.js';
import type { Typography } from '../../layout/LayoutBox.js';
import type { Line } from '../Line.js';
import type { Bidi } from './bidi.js';
import { capWidth } from './caps.js';
import type { Faces } from './Faces.js';
import { joined, shapes } from './joining.js';
import { inVisualOrder, type Piece, piecesOf } from './reorder.js';
import { OBJECT, PLAIN, type SpanStyle, type StyledText } from './StyledText.js';

/** A piece of a line, placed. */
export interface Fragment extends Piece {
  readonly font: Font;
  readonly x: number;
  readonly width: number;
  readonly imageHeight: number;
}

export interface SetLine extends Line {
  readonly range: Range;
  /** From left to right. */
  readonly fragments: readonly Fragment[];
  readonly baseline: number;
  readonly height: number;
}

/** What a text is set with. */
export interface Materials {
  readonly font: Font;
  readonly typography: Typography;
  readonly faces: Faces;
  readonly bidi: Bidi | undefined;
  readonly breaksIn: LineBreaker | undefined;
  /** For a paragraph with no letters to tell its direction. */
  readonly isMirrored: boolean;
}

interface Paragraph {
  readonly start: number;
  readonly text: string;
  readonly isRightToLeft: boolean;
  readonly levels: Uint8Array | undefined;
  breaks?: ReadonlySet<number> | undefined;
}

export function runsRightToLeft(text: string, { typography: { textDirection }, bidi, isMirrored }: Materials): boolean {
  return textDirection === 'auto'
    ? (bidi?.isRightToLeft(text) ?? (bidi !== undefined && isMirrored))
    : textDirection === 'rtl';
}

/** Measures a styled text at one scale, and cuts it into lines. */
export class Composer {
  readonly font: Font;
  private readonly paragraphs: Paragraph[] = [];
  private readonly fonts = new Map<SpanStyle, Font>();

  constructor(
    readonly styled: StyledText,
    private readonly materials: Materials,
    readonly scale = 1,
  ) {
    this.font = materials.faces.fontFor(materials.font, PLAIN, materials.typography.letterSpacing, scale);
    let start = 0;
    for (const text of styled.text.split('\n')) {
      const isRightToLeft = runsRightToLeft(text, materials);
      this.paragraphs.push({ start, text, isRightToLeft, levels: materials.bidi?.levelsOf(text, isRightToLeft) });
      start += text.length + 1;
    }
  }

  /** 0 leaves the paragraphs whole. */
  linesAt(width: number): SetLine[] {
    if (width <= 0) return this.paragraphs.map((it) => this.setLine(it, it.start, it.start + it.text.length));
    return this.paragraphs.flatMap((paragraph) => {
      const { start, text } = paragraph;
      const measure = (from: number, to: number): number => this.measure(start + from, start + to);
      // The spacing after a line's last letter takes no room.
      const room = width + this.materials.typography.letterSpacing * this.scale;
      const ranges = wrapLine(text, measure, room, this.breaksOf(paragraph));
      return ranges.map(([from, to]) => this.setLine(paragraph, start + from, start + to));
    });
  }

  /** The widest piece that wrapping would not break. */
  get longestWord(): number {
    const widths = this.paragraphs.flatMap((paragraph) =>
      wordsOf(paragraph.text, this.breaksOf(paragraph)).map(([from, to]) =>
        this.measure(paragraph.start + from, paragraph.start + to),
      ),
    );
    return Math.round(widths.reduce((widest, width) => Math.max(widest, width), 0)) + 1;
  }

  /** As much of a line as fits a width with an ellipsis after it, which may be none. */
  withEllipsis({ range: [start, end] }: SetLine, width: number): SetLine {
    const paragraph = this.paragraphs.findLast((other) => other.start <= start) as Paragraph;
    const ends = [start];
    for (const { length } of graphemes(this.styled.text.slice(start, end))) ends.push((ends.at(-1) as number) + length);
    const cutAt = (index: number): SetLine => {
      const kept = this.styled.text.slice(start, ends[index]).trimEnd();
      return this.setLine(paragraph, start, start + kept.length, true);
    };
    let fitting = 0;
    for (let tooMany = ends.length; fitting + 1 < tooMany; ) {
      const middle = (fitting + tooMany) >> 1;
      if (cutAt(middle).width <= width) fitting = middle;
      else tooMany = middle;
    }
    return cutAt(fitting);
  }

  private breaksOf(paragraph: Paragraph): Paragraph['breaks'] {
    paragraph.breaks ??= this.materials.breaksIn?.(paragraph.text);
    return paragraph.breaks;
  }

  private measure(start: number, end: number): number {
    let width = 0;
    const { text } = this.styled;
    for (const { start: from, end: to, style } of this.styled.spansIn(start, end)) {
      const range: Range = [Math.max(start, from), Math.min(end, to)];
      width += this.widthOf(
        this.materials.bidi ? joined(this.fontOf(style), text, range) : text.slice(...range),
        style,
      );
    }
    return width;
  }

  private widthOf(text: string, style: SpanStyle): number {
    if (style.cap) return capWidth(style.cap, this.fontOf(style));
    return style.image
      ? this.imageSize(style).width + this.spacingOf(style) * this.scale
      : this.fontOf(style).layOut(text);
  }

  /** In reading order. */
  private piecesIn({ levels, start: first }: Paragraph, start: number, end: number): Piece[] {
    const { styled, materials } = this;
    const pieces: Piece[] = [];
    for (const span of styled.spansIn(start, end)) {
      const { style } = span;
      const from = Math.max(start, span.start);
      const to = Math.min(end, span.end);
      if (!levels || !materials.bidi || style.cap) {
        pieces.push({
          text: styled.text.slice(from, to),
          start: from,
          end: to,
          style,
          level: levels?.[from - first] ?? 0,
        });
        continue;
      }
      const font = this.fontOf(style);
      const isShaped = shapes(font);
      const levelAt = (index: number): number => levels[index - first] ?? 0;
      for (const piece of piecesOf(styled.text, [from, to], style, { levelAt, isShaped, bidi: materials.bidi }))
        pieces.push({ ...piece, text: joined(font, styled.text, [piece.start, piece.end], piece.text) });
    }
    return pieces;
  }

  private setLine(paragraph: Paragraph, start: number, end: number, hasEllipsis = false): SetLine {
    const { styled } = this;
    const pieces = this.piecesIn(paragraph, start, end);
    const ellipsis = hasEllipsis ? this.ellipsisAfter(pieces.at(-1), end, paragraph) : undefined;
    const fragments: Fragment[] = [];
    let x = 0;
    let { baseline } = this.font;
    let below = this.font.lineHeight - baseline;
    for (const { text, start, end, style, level } of inVisualOrder(ellipsis ? [...pieces, ellipsis] : pieces)) {
      const font = this.fontOf(style);
      const width = this.widthOf(text, style);
      const imageHeight = style.image ? this.imageSize(style).height : 0;
      fragments.push({ text, start, end, style, level, font, x, width, imageHeight });
      x += width;
      baseline = Math.max(baseline, font.baseline, imageHeight);
      below = Math.max(below, font.lineHeight - font.baseline);
    }
    const last = fragments.at(-1);
    const width = Math.max(0, Math.round(x - (last ? this.spacingOf(last.style) * this.scale : 0)));
    const text = styled.text.slice(start, end).replaceAll(OBJECT, '') + (ellipsis?.text ?? '');
    return { text, width, range: [start, end], fragments, baseline, height: baseline + below };
  }

  private ellipsisAfter(last: Piece | undefined, at: number, { isRightToLeft }: Paragraph): Piece {
    const style = last && !last.style.image && !last.style.cap ? last.style : PLAIN;
    const font = this.fontOf(style);
    const base = font.kind === 'drawn' ? font.base : font;
    const hasOne = base.kind === 'vector' || base.has('…');
    return { text: hasOne ? '…' : '...', start: at, end: at, style, level: Number(isRightToLeft) };
  }

  private spacingOf(style: SpanStyle): number {
    return style.typography?.letterSpacing ?? this.materials.typography.letterSpacing;
  }

  private imageSize({ image }: SpanStyle): Extent {
    return image ? this.materials.faces.sizeOf(image, this.scale) : { width: 0, height: 0 };
  }

  private fontOf(style: SpanStyle): Font {
    const { faces, font } = this.materials;
    const known = style === PLAIN ? this.font : this.fonts.get(style);
    if (known) return known;
    const found = faces.fontFor(font, style, this.spacingOf(style), this.scale);
    this.fonts.set(style, found);
    return found;
  }
}
