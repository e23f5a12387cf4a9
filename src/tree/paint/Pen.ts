import type { Font } from '../../assets/fonts/Font.js';
import type { Color } from '../../base/values/color.js';
import { contains, intersect, type Point, type Rect } from '../../base/values/geometry.js';
import { type Group, isWithinClip } from './Group.js';

export type BlendMode = 'blend' | 'multiply' | 'add';

/** Where an element was when its children were drawn. What is drawn from it stays valid however it moves. */
export interface Origin extends Point {
  readonly box: Point;
}

/**
 * What effects and clipping have done to drawing at some element. A point is scaled, offset and tested against `clip`,
 * all of which is done as it is written. It then lies in `group`, which is the renderer's to apply.
 */
export class Pen {
  scaleX = 1;
  scaleY = 1;
  offsetX = 0;
  offsetY = 0;
  clip: Rect | undefined = undefined;
  group: Group | undefined = undefined;
  origin: Origin | undefined = undefined;
  alpha = 1;
  blendMode: BlendMode = 'blend';
  /** Replaces the colour of text and backgrounds. */
  color: Color | undefined = undefined;
  font: Font | undefined = undefined;
  /** These two scale each line and each image about its own centre. */
  textScale = 1;
  imageScale = 1;
  /** How many characters of each text show. */
  reveal: number | undefined = undefined;
  /** The vertical scale of auto scaling. Any other scale comes from an effect. */
  baseScale = 1;
  /** How much finer than their size glyphs and SVGs have to be, for groups that enlarge them. */
  detail = 1;

  copy(): Pen {
    // Field by field, because this runs for every animated element in every frame.
    const pen = new Pen();
    pen.scaleX = this.scaleX;
    pen.scaleY = this.scaleY;
    pen.offsetX = this.offsetX;
    pen.offsetY = this.offsetY;
    pen.clip = this.clip;
    pen.group = this.group;
    pen.origin = this.origin;
    pen.alpha = this.alpha;
    pen.blendMode = this.blendMode;
    pen.color = this.color;
    pen.font = this.font;
    pen.textScale = this.textScale;
    pen.imageScale = this.imageScale;
    pen.reveal = this.reveal;
    pen.baseScale = this.baseScale;
    pen.detail = this.detail;
    return pen;
  }

  /** Whether it draws as another does, but for what a group can make up for. */
  hasInkOf(other: Pen): boolean {
    return (
      this.blendMode === other.blendMode &&
      this.color === other.color &&
      this.font === other.font &&
      this.textScale === other.textScale &&
      this.imageScale === other.imageScale &&
      this.reveal === other.reveal
    );
  }

  hasTransformOf(other: Pen): boolean {
    return (
      this.scaleX === other.scaleX &&
      this.scaleY === other.scaleY &&
      this.offsetX === other.offsetX &&
      this.offsetY === other.offsetY &&
      this.group === other.group
    );
  }

  /** From the layout into its group's space. */
  placeX(x: number): number {
    const { origin } = this;
    return (origin ? x - origin.box.x + origin.x : x) * this.scaleX + this.offsetX;
  }

  placeY(y: number): number {
    const { origin } = this;
    return (origin ? y - origin.box.y + origin.y : y) * this.scaleY + this.offsetY;
  }

  place({ x, y, width, height }: Rect): Rect {
    return { x: this.placeX(x), y: this.placeY(y), width: width * this.scaleX, height: height * this.scaleY };
  }

  clipTo(rect: Rect): void {
    const placed = this.place(rect);
    this.clip = intersect(placed, this.clip ?? placed);
  }

  /** The upright box on the display around a box of the layout. */
  toScreen(rect: Rect): Rect {
    let box = this.place(rect);
    for (let { group } = this; group; group = group.outer) box = group.boundsOf(box);
    return box;
  }

  /** The layout coordinates of a point on the display. */
  toLayout(x: number, y: number): Point {
    const point = pointIn(this.group, { x, y });
    return { x: (point.x - this.placeX(0)) / this.scaleX, y: (point.y - this.placeY(0)) / this.scaleY };
  }

  /** Whether no clip cuts off a point on the display. */
  shows(x: number, y: number): boolean {
    const point = shownIn(this.group, { x, y });
    return point !== undefined && isWithinClip(this.clip, point);
  }

  /** Whether the clips leave any of a box. */
  showsAnyOf(rect: Rect): boolean {
    let box = cutTo(this.clip, this.place(rect));
    for (let { group } = this; group && box; group = group.outer) box = cutTo(group.clip, group.boundsOf(box));
    return box !== undefined;
  }

  /** Whether a point on the display is on a box as this pen draws it. */
  hits(box: Rect, x: number, y: number): boolean {
    const point = this.toLayout(x, y);
    return contains(box, point.x, point.y) && this.shows(x, y);
  }
}

/** Undefined if nothing is left. A box that has no size to begin with is never cut off. */
export function cutTo(clip: Rect | undefined, box: Rect): Rect | undefined {
  const left = clip ? intersect(box, clip) : box;
  return (left.width > 0 || box.width <= 0) && (left.height > 0 || box.height <= 0) ? left : undefined;
}

/** The next half power of two, so that a smooth zoom needs only a few rasters. */
export function stepUp(scale: number): number {
  return 2 ** (Math.ceil(2 * Math.log2(scale) - 1e-6) / 2);
}

function pointIn(group: Group | undefined, onDisplay: Point): Point {
  return group ? group.toInner(pointIn(group.outer, onDisplay)) : onDisplay;
}

function shownIn(group: Group | undefined, onDisplay: Point): Point | undefined {
  if (!group) return onDisplay;
  const point = shownIn(group.outer, onDisplay);
  return point && isWithinClip(group.clip, point) ? group.toInner(point) : undefined;
}
