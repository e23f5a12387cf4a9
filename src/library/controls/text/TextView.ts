import type { Element, Point, Rect } from '../../../api/index.js';
import type { FontMetrics } from '../../../base/text/FontMetrics.js';
import { alignedOffset, lineOffset } from '../../../base/values/alignment.js';
import { clamp } from '../../../base/values/geometry.js';
import type { Characters, Span } from './characters.js';
import { fit, rowOf, wrapRows } from './rows.js';

/**
 * Chooses what part of a field's text is on show, and maps between indexes and pixels. It scrolls by whole characters
 * or rows, so the text element holds only what fits, however it is aligned and whether or not anything clips it.
 */
export class TextView {
  characters: Characters = [];
  /** All rows of a text area; of a one-line field, the stretch that is on show. */
  rows: readonly Span[] = [[0, 0]];
  /** The first row on show, with any fraction that scrolling has left. */
  private top = 0;
  private wrapped: { readonly font: FontMetrics; readonly width: number } | undefined;

  constructor(
    private readonly label: Element,
    private readonly isMultiLine: boolean,
  ) {}

  /** The room that the text has. */
  get area(): Rect {
    return (this.label.getParent() ?? this.label).internals.innerBox;
  }

  get lineHeight(): number {
    return this.label.internals.text?.font.lineHeight || 1;
  }

  /** How many rows there is room for. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.area.height / this.lineHeight));
  }

  get firstRow(): number {
    return Math.round(this.top);
  }

  get visibleRows(): Span[] {
    return this.rows.slice(this.firstRow, this.firstRow + this.pageSize);
  }

  /** Lays characters out, and scrolls so that the index to reveal shows. */
  arrange(characters: Characters, reveal: number | undefined): void {
    const font = this.label.internals.text?.font;
    if (!font) return;
    const width = this.area.width - this.label.internals.values.textIndent;
    if (!this.isMultiLine) {
      const back = (from: number): number => fit(characters, from, -1, font, width);
      let start = Math.min(this.rows[0]?.[0] ?? 0, back(characters.length));
      if (reveal !== undefined) start = clamp(start, back(reveal), reveal);
      this.rows = [[start, Math.max(reveal ?? 0, fit(characters, start, 1, font, width))]];
    } else if (characters !== this.characters || font !== this.wrapped?.font || width !== this.wrapped.width) {
      this.wrapped = { font, width };
      this.rows = wrapRows(characters, font, width);
    }
    this.characters = characters;
    const row = reveal === undefined ? this.top : rowOf(this.rows, reveal);
    this.scrollTo(clamp(this.top, row + 1 - this.pageSize, row));
  }

  /** False if it cannot move that way. */
  scrollBy(pixels: number): boolean {
    const { top } = this;
    this.scrollTo(top + pixels / this.lineHeight);
    return this.top !== top;
  }

  /** The line's box at an index, with no width. */
  boxAt(index: number, row = rowOf(this.rows, index)): Rect {
    const [start, end] = this.rows[row] ?? [0, 0];
    const { box, values, text } = this.label.internals;
    const { x, y, width, height } = box;
    const widthTo = (to: number): number => text?.font.width(this.characters.slice(start, to).join('')) ?? 0;
    const left = x + lineOffset(values, width - widthTo(end));
    const top = y + alignedOffset(values.textVAlign, height - this.visibleRows.length * this.lineHeight);
    return {
      x: left + widthTo(clamp(index, start, end)),
      y: top + (row - this.firstRow) * this.lineHeight,
      width: 0,
      height: this.lineHeight,
    };
  }

  /** The gap between characters that is nearest to a point. Past the sides of a field it is one further, to scroll. */
  indexAt({ x, y }: Point): number {
    const row = clamp(Math.floor((y - this.boxAt(0, 0).y) / this.lineHeight), 0, this.rows.length - 1);
    const [start, end] = this.rows[row] ?? [0, 0];
    const { area } = this;
    if (!this.isMultiLine && x < area.x) return Math.max(0, start - 1);
    if (!this.isMultiLine && x > area.x + area.width) return Math.min(this.characters.length, end + 1);
    const last = this.endOf(row);
    let index = start;
    while (index < last && this.boxAt(index, row).x + this.boxAt(index + 1, row).x < 2 * x) index++;
    return index;
  }

  /** The last place for the caret in a row. Where a long word is cut, the very end is the next row's start. */
  endOf(row: number): number {
    const end = this.rows[row]?.[1] ?? 0;
    return this.rows[row + 1]?.[0] === end ? end - 1 : end;
  }

  /** One box for each row on show that a span touches. */
  boxesOf([from, to]: Span): Rect[] {
    return this.visibleRows.flatMap(([start, end], offset) => {
      if (from === to || to <= start || from > end) return [];
      const [left, right] = [from, to].map((index) => this.boxAt(index, this.firstRow + offset)) as [Rect, Rect];
      const lineBreak = this.isMultiLine && to > end ? this.lineHeight >> 2 : 0;
      return [{ ...left, width: right.x - left.x + lineBreak }];
    });
  }

  private scrollTo(top: number): void {
    this.top = clamp(top, 0, Math.max(0, this.rows.length - this.pageSize));
  }
}
