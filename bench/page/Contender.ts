import type { Renderer } from 'pixi.js';
import type { Grid, Size } from './content.js';

/** Something on the stage. */
export interface View {
  /** All that a frame takes before `renderer.render`. */
  update?(milliseconds: number): void;
  destroy(): void;
}

/** Cells are numbered row by row. */
export interface Inventory extends View {
  setCount(cell: number, count: number): void;
  resize(size: Size): void;
}

/** One way to put UI on Pixi. Creating it loads the font and the icons; its methods are timed. */
export interface Contender {
  readonly renderer: Renderer;
  render(): void;
  /** For a contender that fetches files when a view first needs them. */
  whenLoaded?(): Promise<void>;
  inventory(grid: Grid): Inventory;
  /** Each cell moves and fades by itself, as `MOTION` says. */
  movingInventory(grid: Grid): View;
  /** The texts of the cells with even numbers follow their counts, without being told of a change. */
  boundInventory(grid: Grid): View;
  /** It scrolls when the wheel turns over the canvas. */
  list(items: readonly string[]): View;
}
