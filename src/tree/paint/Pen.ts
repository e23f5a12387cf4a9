import type { Font } from '../../assets/fonts/Font.js';
import type { Color } from '../../base/values/color.js';
import { contains, intersect, type Point, type Rect } from '../../base/values/geometry.js';

export type BlendMode = 'blend' | 'multiply' | 'add';

/** A rotation about a point. Outside it lie the clip that was in force before, and any earlier rotation. */
export interface Turn extends Point {
  readonly angle: number;
  readonly clip: Rect | undefined;
  readonly outer: Turn | undefined;
}

/**
 * What effects and clipping have done to drawing at some element. A point is scaled, offset, tested against `clip`
 * and then turned; keeping rotation last lets nearly all quads be cut as plain rectangles.
 */
export class Pen {
  scaleX = 1;
  scaleY = 1;
  offsetX = 0;
  offsetY = 0;
  clip: Rect | undefined = undefined;
  turn: Turn | undefined = undefined;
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

  copy(): Pen {
    // Field by field, because this runs for every animated element in every frame.
    const pen = new Pen();
    pen.scaleX = this.scaleX;
    pen.scaleY = this.scaleY;
    pen.offsetX = this.offsetX;
    pen.offsetY = this.offsetY;
    pen.clip = this.clip;
    pen.turn = this.turn;
    pen.alpha = this.alpha;
    pen.blendMode = this.blendMode;
    pen.color = this.color;
    pen.font = this.font;
    pen.textScale = this.textScale;
    pen.imageScale = this.imageScale;
    pen.reveal = this.reveal;
    pen.baseScale = this.baseScale;
    return pen;
  }

  toScreen({ x, y, width, height }: Rect): Rect {
    const { scaleX, scaleY } = this;
    return {
      x: x * scaleX + this.offsetX,
      y: y * scaleY + this.offsetY,
      width: width * scaleX,
      height: height * scaleY,
    };
  }

  clipTo(rect: Rect): void {
    const onScreen = this.toScreen(rect);
    this.clip = intersect(onScreen, this.clip ?? onScreen);
  }

  /** The layout coordinates of a point on the screen. */
  toLayout(x: number, y: number): Point {
    const point = unturned(this.turn, x, y);
    return { x: (point.x - this.offsetX) / this.scaleX, y: (point.y - this.offsetY) / this.scaleY };
  }

  /** Whether no clip cuts off a point on the screen. */
  shows(x: number, y: number): boolean {
    for (let step: Pen | Turn | undefined = this; step; ) {
      const outer: Turn | undefined = step instanceof Pen ? step.turn : step.outer;
      const point = unturned(outer, x, y);
      if (step.clip && !contains(step.clip, point.x, point.y)) return false;
      step = outer;
    }
    return true;
  }

  /** Whether a point on the screen is on a box as this pen draws it. */
  hits(box: Rect, x: number, y: number): boolean {
    if (!this.turn && !contains(this.toScreen(box), x, y)) return false;
    const point = this.toLayout(x, y);
    return contains(box, point.x, point.y) && this.shows(x, y);
  }
}

export function rotateAbout(centre: Point, angle: number, { x, y }: Point): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [dx, dy] = [x - centre.x, y - centre.y];
  return { x: centre.x + dx * cos - dy * sin, y: centre.y + dx * sin + dy * cos };
}

function unturned(turn: Turn | undefined, x: number, y: number): Point {
  return turn ? rotateAbout(turn, -turn.angle, unturned(turn.outer, x, y)) : { x, y };
}
