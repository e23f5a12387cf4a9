import { graphemes } from '../../../base/text/graphemes.js';
import type { Script } from '../../../base/text/scripts.js';
import { alignedOffset, lineOffset } from '../../../base/values/alignment.js';
import type { Color } from '../../../base/values/color.js';
import { type Rect, reflected } from '../../../base/values/geometry.js';
import { exactPixels } from '../../../base/values/size.js';
import { innerBox } from '../../layout/boxes.js';
import { LAST_ROUND, type LayoutBox, type Typography } from '../../layout/LayoutBox.js';
import { TextBlock, type TextCanvas } from '../TextBlock.js';
import { Composer, type Materials, runsRightToLeft, type SetLine } from './Composer.js';
import { cellsOf } from './cells.js';
import { drawLines, type Liveliness, type PlacedLine } from './draw-lines.js';
import { type Fitted, fit, heightOf, withinMost } from './fit.js';
import type { Link, StyledText } from './StyledText.js';

/** A text that is rich, outlined, fitted, or in a script that plain wrapping and drawing would get wrong. */
export class TypesetText extends TextBlock {
  declare lines: readonly SetLine[];
  override readonly script: Script;
  /** What only paint reads of it may change while the text stays. */
  typography: Typography;
  private readonly composer: Composer;
  private atWidth: { readonly width: number; readonly lines: readonly SetLine[] } | undefined;
  private last: { readonly key: string | number; readonly fitted: Fitted } | undefined;
  private characterEnds: number[] | undefined;
  private inOtherFont: TypesetText | undefined;

  constructor(
    markedText: string,
    readonly styled: StyledText,
    readonly materials: Materials,
    private readonly box: LayoutBox,
    private readonly liveliness: Liveliness,
  ) {
    super('', materials.font);
    this.markedText = markedText;
    this.typography = materials.typography;
    this.composer = new Composer(styled, materials);
    this.lines = this.composer.linesAt(0);
    for (const line of this.lines) this.width = Math.max(this.width, line.width);
    this.script = {
      font: this.composer.font,
      lineSpacing: materials.typography.lineSpacing,
      isRightToLeft: (paragraph) => runsRightToLeft(paragraph, materials),
      cellsOf: (characters, isRightToLeft) => cellsOf(characters, isRightToLeft, materials),
    };
  }

  /** What shows in its element's box. */
  get fitted(): Fitted {
    const { box, composer, styled, materials, typography } = this;
    const room = {
      width: this.across.width - 2 * box.properties.textIndent,
      height: box.height,
      wrapWidth: box.wrapWidth,
    };
    const key = this.isFitted ? Object.values(room).join() : room.wrapWidth;
    if (this.last?.key === key) return this.last.fitted;
    const whole = { composer, lines: this.linesAt(room.wrapWidth) };
    this.last = { key, fitted: fit(whole, (scale) => new Composer(styled, materials, scale), typography, room) };
    return this.last.fitted;
  }

  /** The same, where it is on the screen. */
  get placed(): PlacedLine[] {
    const { box, fitted, across } = this;
    const { properties, isMirrored } = box;
    let top = box.y + alignedOffset(properties.textVAlign, box.height - fitted.height);
    return fitted.lines.map((line) => {
      const placed = {
        line,
        x: across.x + lineOffset(properties, across.width - line.width, isMirrored),
        y: Math.round(top),
      };
      top += line.height + this.typography.lineSpacing * fitted.composer.scale;
      return placed;
    });
  }

  override linesAt(width: number): readonly SetLine[] {
    if (width <= 0 || width >= this.width) return this.lines;
    if (this.atWidth?.width !== width) this.atWidth = { width, lines: this.composer.linesAt(width) };
    return this.atWidth.lines;
  }

  override shownAt(): readonly SetLine[] {
    return this.fitted.lines;
  }

  /** Nifty's layouts give wrapped text the height of its lines, but one that is to fit keeps the height that it is given. */
  override heightAt(width: number, lineHeight?: number): number {
    const given = this.isFitted && this.box.wraps ? exactPixels(this.box.properties.height, undefined) : undefined;
    const lines = withinMost(this.linesAt(width), this.typography);
    const measured = lineHeight === undefined ? lines : lines.map((line) => ({ ...line, height: lineHeight }));
    return given ?? heightOf(measured, this.typography.lineSpacing);
  }

  override leastWidth(wraps: boolean): number {
    if (this.isFitted) return 0;
    return wraps ? Math.min(this.width, this.composer.longestWord) : this.width;
  }

  override draw(canvas: TextCanvas, color: Color): void {
    const { font = this.font, reveal } = canvas.pen;
    if (font !== this.font) {
      if (this.inOtherFont?.font !== font)
        this.inOtherFont = new TypesetText(
          this.markedText,
          this.styled,
          { ...this.materials, font },
          this.box,
          this.liveliness,
        );
      Object.assign(this.inOtherFont, { typography: this.typography }).draw(canvas, color);
      return;
    }
    const { styled, typography, liveliness } = this;
    const revealedTo = this.revealedTo(reveal);
    liveliness.onReveal(revealedTo);
    drawLines(canvas, this.placed, { color, styled, typography, liveliness, revealedTo });
  }

  /** One box for each stretch of a link. */
  boxesOf(link: Link): Rect[] {
    return this.placed.flatMap(({ line: { fragments, height }, x: left, y }) =>
      fragments.flatMap(({ style, x, width }) => (style.link === link ? { x: left + x, y, width, height } : [])),
    );
  }

  /** A text with no width of its own, such as a button's caption, is as wide as its words. It fits its parent instead. */
  private get across(): Pick<Rect, 'x' | 'width'> {
    const { box } = this;
    const { parent } = box;
    if (!this.isFitted || box.properties.width.unit !== 'auto' || !parent?.width) return box;
    if (parent.properties.childLayout === 'absolute') return box;
    const inner = innerBox(parent, LAST_ROUND);
    const left = parent.reflects ? reflected(inner.x, inner.width, parent) : inner.x;
    const x = Math.max(box.x, left);
    return { x, width: Math.max(0, Math.min(box.x + box.width, left + inner.width) - x) };
  }

  private get isFitted(): boolean {
    return this.typography.textOverflow !== 'visible';
  }

  /** The index at which the text stops showing. A line break is no character. */
  private revealedTo(most = Number.POSITIVE_INFINITY): number {
    const { unit, value } = this.typography.textReveal;
    if (unit !== 'px' && value >= 100 && !Number.isFinite(most)) return most;
    if (!this.characterEnds) {
      let end = 0;
      this.characterEnds = graphemes(this.styled.text).flatMap((character) => {
        end += character.length;
        return character === '\n' ? [] : end;
      });
    }
    const ends = this.characterEnds;
    const count = Math.min(most, unit === 'px' ? value : Math.floor((ends.length * value) / 100 + 1e-9));
    return count >= ends.length ? Number.POSITIVE_INFINITY : (ends[count - 1] ?? 0);
  }
}
