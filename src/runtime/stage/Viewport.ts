import type { Point } from '../../base/values/geometry.js';
import { BOTTOM, LEFT, NO_SIDES, RIGHT, type Sides, TOP } from '../../base/values/size.js';
import { Pen } from '../../tree/paint/Pen.js';

/**
 * How a base resolution meets the display: `stretch` fills it on both axes, `letterbox` keeps the shape and centres it,
 * and `expand` keeps pixels square and gives the screen whatever extra room there is.
 */
export type ScalingMode = 'stretch' | 'letterbox' | 'expand';

interface Base {
  readonly width: number;
  readonly height: number;
  readonly mode: ScalingMode;
}

/** The size that screens are laid out at, and the pen that maps it onto the display. */
export class Viewport {
  width = 0;
  height = 0;
  pen = new Pen();
  /** The same, displaced while an effect shakes the whole screen. */
  drawingPen = this.pen;
  /** What the display's insets leave unsafe of each edge of the screen, in layout pixels. The same array until it changes. */
  safeArea = NO_SIDES;
  private insets = NO_SIDES;
  private display = { width: 0, height: 0 };
  private base: Base | undefined;

  resize(width: number, height: number): void {
    if (width === this.display.width && height === this.display.height) return;
    this.display = { width, height };
    if (this.base) this.fit();
    else this.takeSize(this.display);
  }

  /** In the display's pixels. */
  setInsets(insets: Sides<number>): void {
    this.insets = insets;
    this.findSafeArea();
  }

  setBase(base: Base | undefined): void {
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
    if (base && display.width > 0 && display.height > 0) this.scale(base);
    this.findSafeArea();
  }

  private scale(base: Base): void {
    const { display, pen } = this;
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

  /** The bars of a letterbox take up some of the insets. */
  private findSafeArea(): void {
    const { offsetX, offsetY, scaleX, scaleY } = this.pen;
    const side = (index: number, bar: number, scale: number): number =>
      Math.max(0, Math.ceil(((this.insets[index] ?? 0) - bar) / scale - 1e-6));
    const found = [
      side(TOP, offsetY, scaleY),
      side(RIGHT, offsetX, scaleX),
      side(BOTTOM, offsetY, scaleY),
      side(LEFT, offsetX, scaleX),
    ] as const;
    if (found.some((inset, index) => inset !== this.safeArea[index])) this.safeArea = found;
  }

  private takeSize({ width, height }: Viewport['display']): void {
    this.width = Math.round(width);
    this.height = Math.round(height);
  }
}
