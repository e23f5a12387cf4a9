import type { Point } from '../../../api/index.js';
import { LIMITS } from '../../../base/diagnostics/limits.js';
import { clamp } from '../../../base/values/geometry.js';
import { RowPlan } from '../lists/RowPlan.js';
import type { Stretch } from '../lists/RowWindow.js';

/** The height of unseen rows is guessed from this many, and then stays, so that the scrollbar keeps still. */
const SAMPLES = 30;
/** A jump of more viewports than this lands where the guess says, and is not walked to. */
const FAR = 3;

/** The place in a list that an item has moved to, looked for outward from where it is likely to be. */
function relocate<T>(items: readonly T[], item: T, likely: number): number {
  for (let distance = 0; likely - distance >= 0 || likely + distance < items.length; distance++) {
    for (const index of [likely - distance, likely + distance])
      if (index in items && Object.is(items[index], item)) return index;
  }
  return -1;
}

/**
 * Rows of any height. Only those in view are ever measured. One of them is the anchor, whose place on the screen is
 * exact; the scroller's position is derived from it, so nothing that happens above the anchor moves the view.
 */
export class MeasuredPlan<T> extends RowPlan<T> {
  /** `top` is from the viewport's top. */
  private anchor = { index: 0, top: 0 };
  private isAtEnd = false;
  private heights = new Map<number, number>();
  private readonly samples = new Map<number, number>();
  private guess: number | undefined;
  /** As this left them. */
  private known = { y: 0, length: 0, width: 0, reachesEnd: false };
  private shown = { first: 0, count: 1, top: 0, bottom: 0 };

  override get pitch(): number {
    return this.guess ?? this.rows.pitch;
  }

  override get width(): number {
    return 0;
  }

  override get topIndex(): number {
    return this.anchor.index + Number(this.anchor.top < 0);
  }

  override measure(items: readonly T[]): number {
    this.followScroller();
    this.followItems(items);
    this.readHeights(items);
    this.arrange(items);
    // From here on, the topmost row that is known and in view.
    for (let { first: index, top } = this.shown; this.heights.has(index) || top <= 0; top += this.heightOf(index++)) {
      if (top + this.heightOf(index) <= 0 || !this.heights.has(index)) continue;
      this.anchor = { index, top };
      break;
    }
    return this.wholeHeight(items);
  }

  override settle(items: readonly T[], revealed: number | undefined): void {
    const { scroller } = this;
    if (revealed !== undefined && revealed < items.length) this.reveal(revealed);
    const { first, top } = this.arrange(items);
    scroller.moveTo(scroller.x, first * this.pitch - top);
    this.known.y = scroller.y;
  }

  override stretchOf(items: readonly T[]): Stretch {
    this.followScroller();
    return this.arrange(items);
  }

  override indexAt({ y }: Point): number {
    const row = this.rows.views.find(({ element: { internals } }) => y < internals.box.y + internals.box.height);
    return row?.index ?? -1;
  }

  private heightOf(index: number): number {
    return this.heights.get(index) ?? this.pitch;
  }

  private wholeHeight({ length }: readonly T[]): number {
    const { count, top, bottom } = this.shown;
    return length > 0 ? (length - count) * this.pitch + bottom - top : 0;
  }

  private followScroller(): void {
    const { y, maxY, area } = this.scroller;
    const moved = y - this.known.y;
    if (moved === 0) return;
    this.known.y = y;
    this.known.reachesEnd = false;
    this.isAtEnd = y >= maxY && moved > 0;
    if (y <= 0 || Math.abs(moved) > FAR * area.height) this.anchor = { index: Math.floor(y / this.pitch), top: 0 };
    else this.anchor = { ...this.anchor, top: this.anchor.top - moved };
  }

  /** Finds the rows in view among items that have been added to, or taken from. */
  private followItems(items: readonly T[]): void {
    const { anchor, known, rows } = this;
    const views = rows.views.filter(({ index }) => index >= anchor.index);
    const added = items.length - known.length;
    known.length = items.length;
    const stays = views.every((view) => view.holds(view.index, items[view.index]));
    if (stays && added === 0) return;
    const { reachesEnd } = known;
    known.reachesEnd = false;
    let { top } = anchor;
    for (const view of stays ? [] : views) {
      const index = relocate(items, view.item, view.index + added);
      if (index >= 0) {
        // As in a browser, a list that is at its very start shows what is added there.
        if (known.y <= 0 && !this.isAtEnd) return;
        rows.shift(index - view.index);
        this.anchor = { index, top };
        return;
      }
      top += this.heightOf(view.index);
    }
    // A log that has outgrown its view follows its end. Other items altogether do not.
    this.isAtEnd = stays && views.length > 0 && reachesEnd;
  }

  private readHeights(items: readonly T[]): void {
    const { known, samples } = this;
    const { width } = this.scroller.area;
    if (width !== known.width) samples.clear();
    known.width = width;
    this.heights = new Map();
    for (const view of this.rows.views) {
      if (view.index < 0 || !view.holds(view.index, items[view.index])) continue;
      const height = view.pitch;
      this.heights.set(view.index, height);
      if (samples.size < SAMPLES) samples.set(view.index, height);
    }
    if (samples.size > 0)
      this.guess = Math.round([...samples.values()].reduce((sum, height) => sum + height) / samples.size);
  }

  private reveal(index: number): void {
    const { shown } = this;
    const lowest = this.scroller.area.height - this.heightOf(index);
    let top = index < shown.first ? Number.NEGATIVE_INFINITY : shown.top;
    for (let above = shown.first; above < index && top <= Math.max(0, lowest); above++) top += this.heightOf(above);
    const wanted = Math.max(0, Math.min(top, lowest));
    if (wanted === top) return;
    this.anchor = { index, top: wanted };
    this.isAtEnd = this.known.reachesEnd = false;
  }

  /** Walks from the anchor to both edges of the viewport. */
  private arrange(items: readonly T[]): Stretch {
    const { height } = this.scroller.area;
    const last = Math.max(0, items.length - 1);
    if (this.isAtEnd) this.anchor = { index: last, top: height - this.heightOf(last) };
    let first = clamp(this.anchor.index, 0, last);
    let { top } = this.anchor;
    while (top > 0 && first > 0) top -= this.heightOf(--first);
    while (top + this.heightOf(first) <= 0 && first < last) top += this.heightOf(first++);
    // An anchor that has left the view would lose its row, and its height with that.
    if (first > this.anchor.index) this.anchor = { index: first, top };
    if (top > 0) this.anchor = { index: 0, top: 0 };
    top = Math.min(top, 0);
    let [end, bottom] = [first, top];
    do bottom += this.heightOf(end++);
    while (bottom < height && end <= last && end - first < LIMITS.rows);
    const reachesEnd = end > last && bottom <= height + 1;
    const isScrolled = first > 0 || top < 0;
    if (reachesEnd && isScrolled && !this.isAtEnd) {
      this.isAtEnd = true;
      return this.arrange(items);
    }
    // A row that grows, or a box that shrinks, does not take the player away from the end.
    this.known.reachesEnd ||= reachesEnd && this.heights.has(last);
    this.shown = { first, count: end - first, top, bottom };
    return { first, count: end - first, top: Math.round(top) };
  }
}
