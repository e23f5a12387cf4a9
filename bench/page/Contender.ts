import type { Container, Renderer } from 'pixi.js';
import type { Grid, Size, Unit } from './content.js';

/** Something on show. */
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

export interface Labels extends View {
  setAmount(label: number, amount: number): void;
}

export interface List extends View {
  /** For a list that the browser scrolls, which a made-up wheel event does not move. The others hear that on the canvas. */
  scrollBy?(pixels: number): void;
}

/** One way to give a Pixi game its UI. Creating it loads the font and the icons; its methods are timed. */
export interface Contender {
  readonly renderer: Renderer;
  readonly stage: Container;
  render(): void;
  /** For a contender that fetches files when a view first needs them. */
  whenLoaded?(): Promise<void>;
  inventory(grid: Grid): Inventory;
  /** The same picture, laid out by flex, with texts of their own width. `textsChange` lets a contender skip measuring them. */
  flexInventory(grid: Grid, textsChange: boolean): Inventory;
  /** Writes that as the contender's markup, if it has any. The function shows it, fetching whatever that takes. */
  prepareToOpen(grid: Grid, isPacked: boolean): () => Promise<View>;
  /** Each cell moves and fades by itself, as `MOTION` says. */
  movingInventory(grid: Grid): View;
  /** The same motion, of the whole. */
  slidingInventory(grid: Grid): View;
  /** The texts of the cells with even numbers follow their counts, without being told of a change. */
  boundInventory(grid: Grid): View;
  list(items: readonly string[]): List;
  /** One for each unit, at its `x` and `y`, or else where its figure is drawn. */
  plates(units: readonly Unit[], figures?: readonly Container[]): View;
  /** One for each amount, as `LABELS` says. */
  labels(amounts: readonly number[]): Labels;
}
