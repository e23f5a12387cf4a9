import { type BLEND_MODES, type Container, Matrix, type Renderer, UniformGroup } from 'pixi.js';
import { clamp } from '../../../base/values/geometry.js';
import { TEXTURE_SLOTS } from './quad-format.js';

/** The data texture is in unit 0. */
export const FIRST_UNIT = 1;

/** One group for all views, because they share their programs, which remember what was last sent. */
export const uniforms = /* @__PURE__ */ new UniformGroup(
  {
    uTransform: { value: new Matrix(), type: 'mat3x3<f32>' },
    uTint: { value: new Float32Array(4), type: 'vec4<f32>' },
    uWorldTint: { value: new Float32Array(4), type: 'vec4<f32>' },
    uLightAlpha: { value: 0, type: 'f32' },
    uTextures: {
      value: Int32Array.from({ length: TEXTURE_SLOTS }, (_, slot) => FIRST_UNIT + slot),
      type: 'i32',
      size: TEXTURE_SLOTS,
    },
  },
  { isStatic: true },
);

/** Pixi packs a colour as alpha, blue, green and red. The shader wants it premultiplied. */
function unpack(color: number, into: Float32Array): void {
  const alpha = (color >>> 24) / 255;
  for (let channel = 0; channel < 3; channel++) into[channel] = (((color >> (8 * channel)) & 255) / 255) * alpha;
  into[3] = alpha;
}

/** The view's tint and alpha within its render group, packed likewise. Those of the group are the world's colour. */
function colorInGroup(view: Container): number {
  let [red, green, blue, alpha] = [255, 255, 255, 1];
  for (let at: Container | null = view; at && !at.isRenderGroup; at = at.parent) {
    const { tint } = at;
    red = (red * (tint >> 16)) / 255;
    green = (green * ((tint >> 8) & 255)) / 255;
    blue = (blue * (tint & 255)) / 255;
    alpha *= at.alpha;
  }
  return ((clamp(alpha, 0, 1) * 255) << 24) | (blue << 16) | (green << 8) | red;
}

function blendModeInGroup(view: Container): BLEND_MODES {
  for (let at: Container | null = view; at && !at.isRenderGroup; at = at.parent)
    if (at.blendMode !== 'inherit') return at.blendMode;
  return 'normal';
}

let lastSent: Placement | undefined;

/** Where, and with what tint, a view is drawn. While that stays the same, nothing is worked out or sent to the GPU. */
export class Placement {
  blendMode: BLEND_MODES = 'normal';
  private readonly group = new Matrix();
  private readonly world = new Matrix();
  private readonly projection = new Matrix();
  private tint = 0;
  private worldTint = 0;

  /** Brings the uniforms up to date, and tells whether the view is where it was last drawn. */
  follow(view: Container, renderer: Renderer): boolean {
    const { groupTransform } = view;
    const color = colorInGroup(view);
    this.blendMode = blendModeInGroup(view);
    const { projectionMatrix, worldColor } = renderer.globalUniforms.globalUniformData;
    const worldTransform = renderer.globalUniforms.uniformGroup.uniforms.uWorldTransformMatrix as Matrix;
    const { group, world, projection } = this;
    const isStill = group.equals(groupTransform) && world.equals(worldTransform) && projection.equals(projectionMatrix);
    if (isStill && lastSent === this && this.tint === color && this.worldTint === worldColor) return true;
    lastSent = this;
    this.tint = color;
    this.worldTint = worldColor;
    const { uTransform, uTint, uWorldTint } = uniforms.uniforms;
    uTransform
      .copyFrom(projection.copyFrom(projectionMatrix))
      .append(world.copyFrom(worldTransform))
      .append(group.copyFrom(groupTransform));
    unpack(color, uTint);
    unpack(worldColor, uWorldTint);
    uniforms.update();
    return isStill;
  }

  setLightAlpha(alpha: number): void {
    if (uniforms.uniforms.uLightAlpha === alpha) return;
    uniforms.uniforms.uLightAlpha = alpha;
    uniforms.update();
  }
}
