import type { Point } from '../../base/values/geometry.js';
import { Pen } from '../../tree/paint/Pen.js';

/**
 * How a base resolution meets the display: `stretch` fills it on both axes, `letterbox` keeps the shape and centres it,
 * and `expand` keeps pixels square and gives the screen whatever extra room there is.
 */
export type ScalingMode = 'stretch' | 'letterbox' | 'expand';

/** The size that screens are laid out at, and the pen that maps it onto the display. */
export class Viewport {
  width = 0;
  height = 0;
  pen = new Pen();
  /** The same, displaced while an effect shakes the whole screen. */
  drawingPen = this.pen;
  private display = { width: 0, height: 0 };
  private base: { readonly width: number; readonly height: number; readonly mode: ScalingMode } | undefined;

  resize(width: number, height: number): void {
    if (width === this.display.width && height === this.display.height) return;
    this.display = { width, height };
    if (this.base) this.fit();
    else this.takeSize(this.display);
  }

  setBase(base: Viewport['base']): void {
    if (base && !(base.width > 0 && base.height > 0)) throw new RangeError('The base resolution must be positive.');
    this.base = base;
    this.fit();
  }

  shake({ x, y }: Point): void {
    this.drawingPen = this.pen.copy();
    this.drawingPen.offsetX += x * this.pen.scaleX;
    this.drawingPen.offsetY += y * this.pen.scaleY;
  }

  /** A new pen makes the painter draw everything again. */
  fit(): void {
    const { display, base } = this;
    const pen = new Pen();
    this.pen = this.drawingPen = pen;
    this.takeSize(base ?? display);
    if (!base || display.width <= 0 || display.height <= 0) return;
    pen.scaleX = display.width / base.width;
    pen.scaleY = pen.baseScale = display.height / base.height;
    if (base.mode === 'stretch') return;
    const scale = Math.min(pen.scaleX, pen.scaleY);
    pen.scaleX = pen.scaleY = pen.baseScale = scale;
    if (base.mode === 'expand') {
      this.takeSize({ width: display.width / scale, height: display.height / scale });
    } else {
      pen.offsetX = Math.round((display.width - base.width * scale) / 2);
      pen.offsetY = Math.round((display.height - base.height * scale) / 2);
      pen.clipTo({ x: 0, y: 0, width: base.width, height: base.height });
    }
  }

  private takeSize({ width, height }: Viewport['display']): void {
    this.width = Math.round(width);
    this.height = Math.round(height);
  }
}
