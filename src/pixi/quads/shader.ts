import { GlProgram } from 'pixi.js';

/** Textures in one draw call. WebGL 2 promises 16; fewer keep the shader quick on weak GPUs. */
export const TEXTURE_SLOTS = 8;

/** The first byte of a vertex's mode is a texture slot, or one of these. */
export const SOLID = 254;
export const SHAPE = 255;
/** Flags in its other bytes. */
export const NEAREST = 1 << 8;
export const ADDITIVE = 1 << 16;
export const HOLLOW = 1 << 24;

const vertex = `#version 300 es
in vec2 aPosition;
in vec2 aTexel;
in vec4 aExtent;
in vec4 aColor;
in vec4 aMode;
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform vec4 uWorldColorAlpha;
uniform mat3 uTransform;
uniform vec4 uTint;
out vec2 vTexel;
out vec4 vColor;
flat out vec4 vExtent;
flat out vec4 vMode;
flat out vec4 vTint;

void main() {
  vTexel = aTexel;
  vColor = aColor.abgr;
  vExtent = aExtent;
  vMode = floor(aMode * 255.0 + 0.5);
  vTint = uTint * uWorldColorAlpha * vec4(1.0, 1.0, 1.0, 1.0 - vMode.z);
  gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * uTransform * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
}`;

// For an image, the extent is the rectangle of texels that may be read, so that neighbours in a sheet never bleed in.
// For a shape, the texel is the offset from its centre, and the extent is its half size, its radius, and its border
// or, when negative, its blur.
const fragment = (slots: readonly number[]): string => `#version 300 es
precision highp float;
in vec2 vTexel;
in vec4 vColor;
flat in vec4 vExtent;
flat in vec4 vMode;
flat in vec4 vTint;
${slots.map((slot) => `uniform sampler2D uTexture${slot};`).join('\n')}
out vec4 finalColor;

float coverage() {
  vec2 corner = abs(vTexel) - vExtent.xy + vExtent.z;
  float outside = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - vExtent.z;
  float pixel = length(vec2(dFdx(vTexel.x), dFdy(vTexel.x)));
  float inside = clamp(0.5 - outside / pixel, 0.0, 1.0);
  if (vExtent.w > 0.0) return inside * clamp(0.5 + (outside + vExtent.w) / pixel, 0.0, 1.0);
  if (vExtent.w == 0.0) return inside;
  return (1.0 - smoothstep(vExtent.w, -vExtent.w, outside)) * (1.0 - inside * vMode.w);
}

vec4 texel() {
  vec2 at = clamp(vMode.y > 0.0 ? floor(vTexel) + 0.5 : vTexel, vExtent.xy, vExtent.zw);
  ${slots.map((slot) => `if (vMode.x == ${slot}.0) return texture(uTexture${slot}, at / vec2(textureSize(uTexture${slot}, 0)));`).join('\n')}
  return vec4(0.0);
}

void main() {
  vec4 color = vec4(vColor.rgb * vColor.a, vColor.a) * vTint;
  if (vMode.x == ${SHAPE}.0) color *= coverage();
  else if (vMode.x != ${SOLID}.0) color *= texel();
  finalColor = color;
}`;

/** Software WebGL pays for every slot in every pixel, used or not, so a batch gets the smallest program that holds it. */
export function slotsFor(textures: number): number {
  return textures <= 2 ? 2 : textures <= 4 ? 4 : TEXTURE_SLOTS;
}

export function quadProgram(slotCount: number): GlProgram {
  const slots = Array.from({ length: slotCount }, (_, slot) => slot);
  return GlProgram.from({
    name: 'nifty-quads',
    vertex,
    fragment: fragment(slots),
    preferredFragmentPrecision: 'highp',
  });
}
