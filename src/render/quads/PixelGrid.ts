import type { Pen } from '../../tree/paint/Pen.js';

/** How the display's pixels lie on the device's. */
export class PixelGrid {
  /** Device pixels in one of the display's. */
  density = 1;

  /** Edges land on device pixels, unless an effect is scaling them, which would then judder. */
  snap(value: number, pen: Pen): number {
    if (pen.scaleY !== pen.baseScale || pen.imageScale !== 1) return value;
    return this.round(value);
  }

  round(value: number): number {
    return Math.round(value * this.density) / this.density;
  }
}
