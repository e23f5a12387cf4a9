import type { Pen } from '../../tree/paint/Pen.js';

/** Two edges that meet may differ by a rounding error, and must not round apart at half a pixel. */
const EPSILON = 1e-6;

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
    return Math.round(value * this.density + EPSILON) / this.density;
  }
}
