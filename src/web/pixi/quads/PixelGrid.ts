import type { Pen } from '../../../tree/paint/Pen.js';

/** The next half power of two, so that a smooth zoom needs only a few rasters. */
export function stepUp(scale: number): number {
  return 2 ** (Math.ceil(2 * Math.log2(scale) - 1e-6) / 2);
}

/** How the display's pixels lie on the device's. */
export class PixelGrid {
  /** Device pixels in one of the display's. */
  density = 1;

  /** Edges land on device pixels, unless an effect is scaling or turning them, which would then judder. */
  snap(value: number, pen: Pen): number {
    if (pen.turn || pen.scaleY !== pen.baseScale || pen.imageScale !== 1) return value;
    return Math.round(value * this.density) / this.density;
  }
}
