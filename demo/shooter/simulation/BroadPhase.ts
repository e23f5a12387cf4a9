import { clamp, type Size, type Vector } from './geometry.js';

/** A uniform grid that finds what is near a point without looking at everything. */
export class BroadPhase<Item extends Vector> {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Item[][];

  /** Every item within `reach` of a point is found, and some a little farther. */
  constructor(
    arena: Size,
    private readonly reach: number,
  ) {
    this.columns = Math.ceil(arena.width / reach);
    this.rows = Math.ceil(arena.height / reach);
    this.cells = Array.from({ length: this.columns * this.rows }, () => []);
  }

  rebuild(items: readonly Item[]): void {
    for (const cell of this.cells) {
      if (cell.length > 0) cell.length = 0;
    }
    for (const item of items) {
      this.cells[this.slot(item.y, this.rows) * this.columns + this.slot(item.x, this.columns)]?.push(item);
    }
  }

  near(point: Vector): Item[] {
    const found: Item[] = [];
    const column = this.slot(point.x, this.columns);
    const row = this.slot(point.y, this.rows);
    for (let y = Math.max(row - 1, 0); y <= Math.min(row + 1, this.rows - 1); y++) {
      for (let x = Math.max(column - 1, 0); x <= Math.min(column + 1, this.columns - 1); x++) {
        for (const item of this.cells[y * this.columns + x] ?? []) found.push(item);
      }
    }
    return found;
  }

  private slot(coordinate: number, slots: number): number {
    return clamp(Math.floor(coordinate / this.reach), 0, slots - 1);
  }
}
