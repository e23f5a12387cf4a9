import { type BLEND_MODES, type Container, Matrix, type Renderer } from 'pixi.js';
import { clamp } from '../../../base/values/geometry.js';

/** Where, with what tint and how a view is blended. */
export class Placement {
  /** From the view to the render target, and the same with its projection. */
  readonly toTarget = new Matrix();
  readonly projected = new Matrix();
  /** Red, green, blue and alpha, from 0 to 1 and not premultiplied. */
  readonly tint = new Float32Array(4);
  blendMode: BLEND_MODES = 'normal';
  private readonly last = new Matrix();

  /** Tells whether the view is where it was last drawn. */
  follow(view: Container, renderer: Renderer): boolean {
    const { tint, last, projected } = this;
    const { offset, projectionMatrix, worldColor, worldTransformMatrix } = renderer.globalUniforms.globalUniformData;
    // The offset is where a filter's texture starts.
    this.toTarget.appendFrom(view.groupTransform, worldTransformMatrix).translate(-offset.x, -offset.y);
    last.copyFrom(projected);
    projected.copyFrom(projectionMatrix).append(this.toTarget);
    // Pixi packs this as alpha, blue, green and red. It stands for the render group and all around it.
    for (let channel = 0; channel < 4; channel++) tint[channel] = ((worldColor >>> (8 * channel)) & 255) / 255;
    let blendMode: BLEND_MODES = 'inherit';
    let alpha = 1;
    for (let at: Container | null = view; at && !at.isRenderGroup; at = at.parent) {
      for (let channel = 0; channel < 3; channel++)
        tint[channel] = ((tint[channel] as number) * ((at.tint >> (16 - 8 * channel)) & 255)) / 255;
      alpha *= at.alpha;
      if (blendMode === 'inherit') blendMode = at.blendMode;
    }
    tint[3] = (tint[3] as number) * clamp(alpha, 0, 1);
    this.blendMode = blendMode === 'inherit' ? 'normal' : blendMode;
    return projected.equals(last);
  }
}
