import type { Font } from '../../assets/fonts/Font.js';
import type { Picture } from '../../base/host/Host.js';
import type { Color } from '../../base/values/color.js';
import type { Rect } from '../../base/values/geometry.js';
import type { Gradient } from '../../base/values/gradient.js';
import type { Sides } from '../../base/values/size.js';
import type { Line } from '../text/Line.js';
import type { Group } from './Group.js';
import type { Pen } from './Pen.js';

/** A rounded box: filled, only its border, or blurred into a shadow. */
export interface Shape {
  readonly radius: number;
  /** Above 0, only a ring of this width inside the edge is drawn. */
  readonly border: number;
  /** The edge fades over this distance, both outward and inward. */
  readonly blur: number;
  /** A blurred shape leaves its own area clear, so that it does not tint a see-through background. */
  readonly hollow: boolean;
}

/**
 * Where paint ops go: a list of slots that is kept between frames, so that a change rewrites only its own range.
 * Boxes and colours arrive with the pen's scale, offset and alpha applied; its clip, group and blend mode are left to
 * the surface. Rectangles are reused by the caller and must not be kept.
 */
export interface Surface {
  /** The next slot. It keeps counting past the end of a patch that does not fit. */
  readonly position: number;
  /** Starts the list anew or, given a range, rewrites only that. */
  begin(start?: number, end?: number): void;
  /** False if what was drawn did not fit, in which case everything is drawn anew. */
  end(): boolean;
  /** Leaves slots empty; none, for a count below 1. */
  pad(count: number): void;
  /** Takes one slot. Writing it again changes all that lies in the group. */
  group(group: Group): void;
  rect(box: Rect, color: Color, pen: Pen): void;
  /** The corners run clockwise from the top left. `seams` is as for `image`. */
  gradient(box: Rect, corners: Sides<Color>, pen: Pen, seams?: number): void;
  ramp(box: Rect, gradient: Gradient, pen: Pen): void;
  shape(box: Rect, shape: Shape, color: Color, pen: Pen): void;
  /** `seams` has a bit for each edge at which another piece goes on, clockwise from the left. */
  image(
    box: Rect,
    file: string,
    picture: Picture,
    source: Rect,
    color: Color,
    smooth: boolean,
    pen: Pen,
    seams?: number,
  ): void;
  /** Colours from codes in the line still need the pen's alpha. */
  text(line: Line, font: Font, x: number, y: number, scaleX: number, scaleY: number, color: Color, pen: Pen): void;
}
