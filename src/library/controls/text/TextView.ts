import type { Element, Point, Rect } from '../../../api/index.js';
import type { FontMetrics } from '../../../base/text/FontMetrics.js';
import type { Cell } from '../../../base/text/scripts.js';
import { alignedOffset, lineOffset } from '../../../base/values/alignment.js';
import { clamp } from '../../../base/values/geometry.js';
import { type Characters, type Span, spanAround } from './characters.js';
import { fit, rewrapRows, rowOf } from './rows.js';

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

  /** From one row to the next. */
  get lineHeight(): number {
    return Math.max(1, (this.label.internals.text?.font.lineHeight ?? 0) + this.spacing);
  }

  private get spacing(): number {
    return this.label.internals.text?.script?.lineSpacing ?? 0;
  }

  /** How many rows there is room for. */
  get pageSize(): number {
    return Math.max(1, Math.floor((this.area.height + this.spacing) / this.lineHeight));
  }

  get firstRow(): number {
    return Math.round(this.top);
  }

  get visibleRows(): Span[] {
    return this.rows.slice(this.firstRow, this.firstRow + this.pageSize);
  }

  /** Lays characters out, and scrolls so that the index to reveal shows. */
  arrange(characters: Characters, reveal: number | undefined): void {
    const { text } = this.label.internals;
    const font = (text?.script ?? text)?.font;
    if (!font) return;
    const width = this.area.width - this.label.internals.values.textIndent;
    if (!this.isMultiLine) {
      const back = (from: number): number => fit(characters, from, -1, font, width);
      let start = Math.min(this.rows[0]?.[0] ?? 0, back(characters.length));
      if (reveal !== undefined) start = clamp(start, back(reveal), reveal);
      this.rows = [[start, Math.max(reveal ?? 0, fit(characters, start, 1, font, width))]];
    } else if (characters !== this.characters || font !== this.wrapped?.font || width !== this.wrapped.width) {
      const earlier = font === this.wrapped?.font && width === this.wrapped.width ? this : undefined;
      this.wrapped = { font, width };
      const breaksIn = (text: string): ReadonlySet<number> | undefined =>
        this.label.internals.breaksIn(text, () => {
          this.wrapped = undefined;
        });
      this.rows = rewrapRows(characters, earlier, { font, width, breaksIn });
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

  /** Whether the paragraph around an index runs from right to left. */
  isRightToLeft(index: number): boolean {
    const { script } = this.label.internals.text ?? {};
    return script?.isRightToLeft(this.textOf(spanAround(this.characters, index, 'paragraph'))) ?? false;
  }

  /** The text element takes each row for a paragraph, so one that starts in the other direction needs a mark before it. */
  markFor(row: Span): string {
    const { script } = this.label.internals.text ?? {};
    const isRightToLeft = this.isRightToLeft(row[0]);
    if (!script || script.isRightToLeft(this.textOf(row)) === isRightToLeft) return '';
    return isRightToLeft ? '\u200f' : '\u200e';
  }

  /** The line's box at an index, with no width. */
  boxAt(index: number, row = rowOf(this.rows, index)): Rect {
    const [start, end] = this.rows[row] ?? [0, 0];
    const { cells, ...box } = this.layOutRow(row);
    return { ...box, x: box.x + edgeAt(cells, clamp(index, start, end) - start), width: 0 };
  }

  /** The gap between characters that is nearest to a point. Past the sides of a field it is one further, to scroll. */
  indexAt({ x, y }: Point): number {
    const row = clamp(Math.floor((y - this.topOf(0)) / this.lineHeight), 0, this.rows.length - 1);
    const [start, end] = this.rows[row] ?? [0, 0];
    const { area } = this;
    if (!this.isMultiLine && (x < area.x || x > area.x + area.width))
      return x < area.x === this.isRightToLeft(start)
        ? Math.min(this.characters.length, end + 1)
        : Math.max(0, start - 1);
    const { cells, x: left } = this.layOutRow(row);
    const distanceOf = (index: number): number => Math.abs(left + edgeAt(cells, index) - x);
    let nearest = 0;
    for (let index = 1; index <= this.endOf(row) - start; index++)
      if (distanceOf(index) < distanceOf(nearest)) nearest = index;
    return start + nearest;
  }

  /** The last place for the caret in a row. Where a long word is cut, the very end is the next row's start. */
  endOf(row: number): number {
    const end = this.rows[row]?.[1] ?? 0;
    return this.rows[row + 1]?.[0] === end ? end - 1 : end;
  }

  /** The boxes that a span covers in the rows on show. Where directions mix, a row may have several. */
  boxesOf([from, to]: Span): Rect[] {
    return this.visibleRows.flatMap(([start, end], offset) => {
      if (from === to || to <= start || from > end) return [];
      const { cells, x, y, width, height } = this.layOutRow(this.firstRow + offset);
      const covered: Pick<Cell, 'left' | 'right'>[] = cells.slice(Math.max(0, from - start), to - start);
      const lineBreak = this.isMultiLine && to > end ? this.lineHeight >> 2 : 0;
      if (lineBreak)
        covered.push(
          this.isRightToLeft(start) ? { left: -lineBreak, right: 0 } : { left: width, right: width + lineBreak },
        );
      const boxes: Rect[] = [];
      for (const { left, right } of covered.toSorted((a, b) => a.left - b.left)) {
        const last = boxes.at(-1);
        const begin = last && last.x + last.width >= x + left - 1 ? (boxes.pop() as Rect).x : x + Math.round(left);
        boxes.push({ x: begin, y, width: x + Math.round(right) - begin, height });
      }
      return boxes;
    });
  }

  private textOf([start, end]: Span): string {
    return this.characters.slice(start, end).join('');
  }

  private topOf(row: number): number {
    const { box, values } = this.label.internals;
    const height = this.visibleRows.length * this.lineHeight - this.spacing;
    const top = box.y + alignedOffset(values.textVAlign, box.height - height);
    return top + (row - this.firstRow) * this.lineHeight;
  }

  private layOutRow(row: number): Rect & { readonly cells: readonly Cell[] } {
    const [start, end] = this.rows[row] ?? [0, 0];
    const { box, values, text, isMirrored } = this.label.internals;
    const characters = this.characters.slice(start, end);
    const cells = text?.script?.cellsOf(characters, this.isRightToLeft(start)) ?? plainCells(characters, text?.font);
    const width = Math.round(cells.reduce((widest, { right }) => Math.max(widest, right), 0));
    return {
      cells,
      x: box.x + lineOffset(values, box.width - width, isMirrored),
      y: this.topOf(row),
      width,
      height: this.lineHeight - this.spacing,
    };
  }

  private scrollTo(top: number): void {
    this.top = clamp(top, 0, Math.max(0, this.rows.length - this.pageSize));
  }
}

function plainCells(characters: Characters, font: FontMetrics | undefined): Cell[] {
  let [text, right] = ['', 0];
  return characters.map((character) => {
    const left = right;
    text += character;
    right = font?.width(text) ?? 0;
    return { left, right, isRightToLeft: false };
  });
}

/** The caret stands after the character before it, on the side that this one's direction gives. */
function edgeAt(cells: readonly Cell[], index: number): number {
  const cell = cells[Math.max(0, index - 1)];
  return cell ? Math.round(cell.isRightToLeft === index > 0 ? cell.left : cell.right) : 0;
}
