import type { Rect } from '../../base/values/geometry.js';
import type { Sides } from '../../base/values/size.js';

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** A box before it is rounded, with its padding. Edges are rounded in screen space, so that neighbours agree on them. */
export interface Frame extends Rect {
  readonly padding: Sides<number>;
  /** Its parent has stretched it, so its height is not its content's. */
  readonly isStretched?: boolean;
}

/** What is known of a box that is to be measured. A size that is undefined comes from its content. */
export interface Space {
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly padding: Sides<number>;
}

/** A layout that a feature adds. As in CSS, it measures a box for a given width, and needs none of Nifty's rounds. */
export interface Layout<Box> {
  /**
   * The box has changed, or its list of children has, or the size that those listed ask for. Tells whether that can
   * concern a parent that has such a layout too.
   */
  update(box: Box, changed: readonly Box[]): boolean;
  /** The least width that the children fit into, without the padding. */
  minContentWidth(box: Box): number;
  measure(box: Box, space: Space): Extent;
  /** Gives each child its box, through `placeChild`. */
  arrange(box: Box, frame: Frame): void;
}
