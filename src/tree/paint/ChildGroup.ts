import type { Point } from '../../base/values/geometry.js';
import { Group } from './Group.js';
import { type Pen, stepUp } from './Pen.js';

function detailFor({ scaleY, baseScale, detail }: Pen): number {
  const zoom = (scaleY / baseScale) * detail;
  return zoom > 1 ? stepUp(zoom) : 1;
}

/** Keeps an element's children as they were drawn, while the element moves, turns, scales and fades. */
export class ChildGroup extends Group {
  /** What the children are drawn with: unmoved, unclipped and opaque. */
  readonly pen: Pen;

  /** `outerPen` is what they would be drawn with otherwise. */
  constructor(box: Point, outerPen: Pen, rootPen: Pen) {
    super(undefined);
    const pen = outerPen.copy();
    pen.scaleX = rootPen.scaleX;
    pen.scaleY = rootPen.scaleY;
    pen.offsetX = pen.offsetY = 0;
    pen.alpha = 1;
    pen.clip = undefined;
    pen.group = this;
    pen.origin = { box, x: box.x, y: box.y };
    pen.detail = detailFor(outerPen);
    this.pen = pen;
    this.follow(outerPen);
  }

  /** False if that takes more than a group can do, and the children have to be drawn again. */
  follow(outerPen: Pen): boolean {
    const { pen } = this;
    this.outer = outerPen.group;
    this.scaleX = outerPen.scaleX / pen.scaleX;
    this.scaleY = outerPen.scaleY / pen.scaleY;
    this.offsetX = outerPen.placeX(0) - pen.placeX(0) * this.scaleX;
    this.offsetY = outerPen.placeY(0) - pen.placeY(0) * this.scaleY;
    this.alpha = outerPen.alpha;
    this.clip = outerPen.clip;
    return pen.hasInkOf(outerPen) && pen.detail === detailFor(outerPen);
  }
}
