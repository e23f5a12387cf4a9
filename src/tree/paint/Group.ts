import { contains, type Point, type Rect } from '../../base/values/geometry.js';

/** What is left visible: a box, which may be rounded, or cut to a slice of a pie. */
export interface Clip extends Rect {
  readonly radius?: number;
  /** The share of a whole turn that shows, clockwise from the top; the other way if it is negative. */
  readonly sweep?: number;
}

/**
 * A transform, an alpha and a clip that many things share, and that the renderer applies. A point is scaled, offset and
 * turned, which brings it into the outer group's space, or the display's. The clip lies in that space.
 */
export class Group {
  scaleX = 1;
  scaleY = 1;
  offsetX = 0;
  offsetY = 0;
  /** Clockwise, in radians, about the pivot. */
  angle = 0;
  pivotX = 0;
  pivotY = 0;
  alpha = 1;
  grayscale = 0;
  clip: Clip | undefined = undefined;
  /** Where a surface holds it. */
  slot = 0;

  constructor(public outer: Group | undefined) {}

  toOuter({ x, y }: Point): Point {
    return this.turned(x * this.scaleX + this.offsetX, y * this.scaleY + this.offsetY, this.angle);
  }

  toInner(point: Point): Point {
    const { x, y } = this.turned(point.x, point.y, -this.angle);
    return { x: (x - this.offsetX) / this.scaleX, y: (y - this.offsetY) / this.scaleY };
  }

  /** The upright box around a box of its own space. */
  boundsOf({ x, y, width, height }: Rect): Rect {
    const centre = this.toOuter({ x: x + width / 2, y: y + height / 2 });
    const [cos, sin] = [Math.abs(Math.cos(this.angle)), Math.abs(Math.sin(this.angle))];
    const [across, down] = [width * this.scaleX, height * this.scaleY];
    const size = { width: across * cos + down * sin, height: across * sin + down * cos };
    return { x: centre.x - size.width / 2, y: centre.y - size.height / 2, ...size };
  }

  private turned(x: number, y: number, angle: number): Point {
    if (angle === 0) return { x, y };
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [dx, dy] = [x - this.pivotX, y - this.pivotY];
    return { x: this.pivotX + dx * cos - dy * sin, y: this.pivotY + dx * sin + dy * cos };
  }
}

/** How far a point lies outside a rounded box; negative inside. */
export function distanceOutside({ x, y, width, height, radius = 0 }: Clip, point: Point): number {
  const across = Math.abs(point.x - x - width / 2) - width / 2 + radius;
  const down = Math.abs(point.y - y - height / 2) - height / 2 + radius;
  return Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(Math.max(across, down), 0) - radius;
}

export function isWithinClip(clip: Clip | undefined, point: Point): boolean {
  return !clip || (contains(clip, point.x, point.y) && (!clip.radius || distanceOutside(clip, point) <= 0));
}
