import type { Point } from '../../../api/index.js';
import { LIMITS } from '../../../base/diagnostics/limits.js';
import { clamp } from '../../../base/values/geometry.js';
import { revealing, type Scroller } from '../scrolling/Scroller.js';
import type { RowWindow, Stretch } from './RowWindow.js';

/** Where the rows of a list lie. These are all of one height; a grid and measured rows extend this. */
export class RowPlan<T> {
  columns = 1;

  constructor(
    protected readonly rows: RowWindow<T>,
    protected readonly scroller: Scroller,
  ) {}

  /** From the top of one row to the top of the next. */
  get pitch(): number {
    return this.rows.pitch;
  }

  /** How far the rows reach to the side, if they may stick out. */
  get width(): number {
    return this.rows.widest;
  }

  /** The first item that shows whole. */
  get topIndex(): number {
    return Math.ceil(Math.round(this.scroller.y) / this.pitch) * this.columns;
  }

  /** For after a layout. Gives the height of all rows. */
  measure(items: readonly T[]): number {
    return Math.ceil(items.length / this.columns) * this.pitch;
  }

  /** For when the scroller knows that height. */
  settle(_items: readonly T[], revealed: number | undefined): void {
    const { scroller, pitch } = this;
    if (revealed === undefined) return;
    scroller.scrollTo(
      scroller.x,
      revealing(scroller.y, scroller.area.height, Math.floor(revealed / this.columns) * pitch, pitch),
    );
  }

  stretchOf({ length }: readonly T[]): Stretch {
    const { columns, pitch, scroller } = this;
    const all = Math.ceil(length / columns);
    const shown = clamp(Math.min(all, Math.ceil(scroller.area.height / pitch) + 1), 1, LIMITS.rows / columns);
    const top = Math.round(scroller.y);
    const row = clamp(Math.floor(top / pitch), 0, all - shown);
    const first = row * columns;
    return { first, count: clamp(Math.floor(shown * columns), 1, length - first), top: row * pitch - top };
  }

  /** For when the rows have their items. */
  place?(): void;

  /** Takes back what it has done to the rows, for another plan. */
  undo?(): void;

  /** The item whose row would be at a point of the screen. */
  indexAt({ y }: Point): number {
    const { scroller } = this;
    return Math.floor((y - scroller.area.y + Math.round(scroller.y)) / this.pitch);
  }
}
