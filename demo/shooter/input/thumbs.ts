import type { GameTouch } from 'pixi-nifty/pixi';
import { lengthOf, type Size, type Vector } from '../simulation/geometry.js';

/** A stick that appears where a thumb lands. */
export interface Thumb {
  /** In percent of the screen. */
  readonly base: Vector;
  /** No longer than 1. */
  readonly tilt: Vector;
}

export interface Thumbs {
  move?: Thumb;
  aim?: Thumb;
}

/** How far a thumb slides for a full tilt, in CSS pixels. */
const REACH = 48;

/** The first finger on the left half of the screen moves, and the first on the right half aims. */
export function readThumbs(touches: readonly GameTouch[], screen: Size): Thumbs {
  const thumbs: Thumbs = {};
  for (const { start, position } of touches) {
    const [x, y] = [position.x - start.x, position.y - start.y];
    const reach = Math.max(REACH, lengthOf(x, y));
    thumbs[start.x < screen.width / 2 ? 'move' : 'aim'] ??= {
      base: { x: (100 * start.x) / screen.width, y: (100 * start.y) / screen.height },
      tilt: { x: x / reach, y: y / reach },
    };
  }
  return thumbs;
}
