import { type Container, color32BitToUniform, Matrix, type Renderer, UniformGroup } from 'pixi.js';
import { TEXTURE_SLOTS } from './quad-format.js';

/** The data texture is in unit 0. */
export const FIRST_UNIT = 1;

/** One group for all views, because they share their programs, which remember what was last sent. */
export const uniforms = /* @__PURE__ */ new UniformGroup(
  {
    uTransform: { value: new Matrix(), type: 'mat3x3<f32>' },
    uTint: { value: new Float32Array(4), type: 'vec4<f32>' },
    uWorldTint: { value: new Float32Array(4), type: 'vec4<f32>' },
    uTextures: {
      value: Int32Array.from({ length: TEXTURE_SLOTS }, (_, slot) => FIRST_UNIT + slot),
      type: 'i32',
      size: TEXTURE_SLOTS,
    },
  },
  { isStatic: true },
);

let lastSent: Placement | undefined;

/** Where, and with what tint, a view is drawn. While that stays the same, nothing is worked out or sent to the GPU. */
export class Placement {
  private readonly group = new Matrix();
  private readonly world = new Matrix();
  private readonly projection = new Matrix();
  private tint = 0;
  private worldTint = 0;

  /** Brings the uniforms up to date, and tells whether the view is where it was last drawn. */
  follow({ groupTransform, groupColorAlpha }: Container, renderer: Renderer): boolean {
    const { projectionMatrix, worldColor } = renderer.globalUniforms.globalUniformData;
    const worldTransform = renderer.globalUniforms.uniformGroup.uniforms.uWorldTransformMatrix as Matrix;
    const { group, world, projection } = this;
    const isStill = group.equals(groupTransform) && world.equals(worldTransform) && projection.equals(projectionMatrix);
    if (isStill && lastSent === this && this.tint === groupColorAlpha && this.worldTint === worldColor) return true;
    lastSent = this;
    this.tint = groupColorAlpha;
    this.worldTint = worldColor;
    const { uTransform, uTint, uWorldTint } = uniforms.uniforms;
    uTransform
      .copyFrom(projection.copyFrom(projectionMatrix))
      .append(world.copyFrom(worldTransform))
      .append(group.copyFrom(groupTransform));
    color32BitToUniform(groupColorAlpha, uTint, 0);
    color32BitToUniform(worldColor, uWorldTint, 0);
    uniforms.update();
    return isStill;
  }
}
