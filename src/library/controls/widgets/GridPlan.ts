import type { Point } from '../../../api/index.js';
import { clamp, reflected } from '../../../base/values/geometry.js';
import { exactPixels, toPixels } from '../../../base/values/size.js';
import { RowPlan } from '../lists/RowPlan.js';

const MOST_COLUMNS = 200;

/** Cells of one size in columns. A cell without a width in pixels takes an equal share, of at least its `minWidth`. */
export class GridPlan<T> extends RowPlan<T> {
  /** A count, or 0 for as many as fit. */
  wanted = 0;
  private cellPitch = 1;
  private margin = { x: 0, y: 0 };
  /** Undefined for cells that have their own. */
  private sharedWidth: number | undefined;
  private hasOwnWidth: boolean | undefined;

  override get width(): number {
    return this.hasOwnWidth ? this.columns * this.cellPitch : 0;
  }

  override measure(items: readonly T[]): number {
    const { container, views } = this.rows;
    const { values, box } = (views[0] as (typeof views)[number]).element.internals;
    const [top = 0, right = 0, , left = 0] = values.margin.map((side) => toPixels(side, 0));
    const room = this.scroller.area.width - (container.internals.box.width - container.internals.innerBox.width);
    const before = { columns: this.columns, index: this.topIndex };
    this.hasOwnWidth ??= values.width.unit === 'px';
    const least = this.hasOwnWidth ? box.width : exactPixels(values.limits?.minWidth, room) || room;
    const leastPitch = Math.max(1, least + left + right);
    this.columns = clamp(Math.floor(this.wanted || room / leastPitch), 1, MOST_COLUMNS);
    this.cellPitch = this.hasOwnWidth ? leastPitch : Math.floor(room / this.columns);
    this.sharedWidth = this.hasOwnWidth ? undefined : Math.max(0, this.cellPitch - left - right);
    this.margin = { x: left, y: top };
    // The same items stay in view when the columns change.
    if (this.columns !== before.columns) this.scroller.y = Math.floor(before.index / this.columns) * this.pitch;
    return super.measure(items);
  }

  override place(): void {
    const { columns, cellPitch, margin, pitch, sharedWidth } = this;
    const { container, views } = this.rows;
    container.setAttribute('childLayout', 'absolute');
    container.setHeight(Math.ceil(views.length / columns) * pitch);
    for (const [index, { element }] of views.entries()) {
      element.setPosition((index % columns) * cellPitch + margin.x, Math.floor(index / columns) * pitch + margin.y);
      if (sharedWidth !== undefined) element.setWidth(sharedWidth);
    }
  }

  override undo(): void {
    const { container, views } = this.rows;
    container.setAttribute('childLayout', 'vertical');
    container.setHeight('sum');
    if (!this.hasOwnWidth) for (const { element } of views) element.setWidth('100%');
  }

  override indexAt(point: Point): number {
    const { innerBox, isMirrored } = this.rows.container.internals;
    const column = Math.floor(((isMirrored ? reflected(point.x, 0, innerBox) : point.x) - innerBox.x) / this.cellPitch);
    return column >= 0 && column < this.columns ? super.indexAt(point) * this.columns + column : -1;
  }
}
