import { GlProgram } from 'pixi.js';
import {
  ADDITIVE,
  EMPTY,
  FIRST_SLOT,
  FREE,
  HOLLOW,
  NEAREST,
  ROW_QUADS,
  SHAPE,
  SOLID,
  TEXTURE_SLOTS,
} from './quad-format.js';

export const QUAD_VERTICES = 6;

// Corners run clockwise from the top left, and a quad's triangles are 0, 1, 2 and 2, 3, 0.
const vertex = `#version 300 es
uniform highp usampler2D uQuads;
uniform mat3 uTransform;
uniform vec4 uTint;
uniform vec4 uWorldTint;
uniform float uLightAlpha;
out vec2 vTexel;
out vec4 vColor;
flat out vec4 vExtent;
flat out vec4 vTint;
flat out int vMode;

uvec4 field(int quad, int index) {
  return texelFetch(uQuads, ivec2(quad % ${ROW_QUADS} * 4 + index, quad / ${ROW_QUADS}), 0);
}

void main() {
  int quad = gl_VertexID / ${QUAD_VERTICES};
  int corner = (gl_VertexID % 3 + gl_VertexID / 3 % 2 * 2) % 4;
  uvec4 paint = field(quad, 3);
  vMode = int(paint.z);
  vExtent = uintBitsToFloat(field(quad, 2));
  vTint = uTint * uWorldTint * vec4(1.0, 1.0, 1.0, (vMode & ${ADDITIVE}) > 0 ? uLightAlpha : 1.0);
  bvec2 isFar = bvec2(corner == 1 || corner == 2, corner > 1);
  if ((vMode & ${FREE}) > 0) {
    quad += corner % 2;
    paint = field(quad, 3);
    isFar.x = isFar.y;
  }
  vec4 box = uintBitsToFloat(field(quad, 0));
  vec4 texels = uintBitsToFloat(field(quad, 1));
  vTexel = mix(texels.xy, texels.zw, isFar);
  vColor = vec4(uvec4(isFar.y ? paint.y : paint.x) >> uvec4(24, 16, 8, 0) & 255u) / 255.0;
  vec3 position = uTransform * vec3(mix(box.xy, box.zw, isFar), 1.0);
  gl_Position = vec4(vMode == ${EMPTY} ? vec2(0.0) : position.xy, 0.0, 1.0);
}`;

const fragment = (slots: readonly number[]): string => `#version 300 es
precision highp float;
in vec2 vTexel;
in vec4 vColor;
flat in vec4 vExtent;
flat in vec4 vTint;
flat in int vMode;
uniform sampler2D uTextures[${slots.length}];
out vec4 finalColor;

float coverage() {
  vec2 corner = abs(vTexel) - vExtent.xy + vExtent.z;
  float outside = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - vExtent.z;
  float pixel = length(vec2(dFdx(vTexel.x), dFdy(vTexel.x)));
  float inside = clamp(0.5 - outside / pixel, 0.0, 1.0);
  if (vExtent.w > 0.0) return inside * clamp(0.5 + (outside + vExtent.w) / pixel, 0.0, 1.0);
  if (vExtent.w == 0.0) return inside;
  return (1.0 - smoothstep(vExtent.w, -vExtent.w, outside)) * ((vMode & ${HOLLOW}) > 0 ? 1.0 - inside : 1.0);
}

vec4 texel(int kind) {
  vec2 at = clamp((vMode & ${NEAREST}) > 0 ? floor(vTexel) + 0.5 : vTexel, vExtent.xy, vExtent.zw);
  ${slots.map((slot) => `if (kind == ${FIRST_SLOT + slot}) return texture(uTextures[${slot}], at / vec2(textureSize(uTextures[${slot}], 0)));`).join('\n')}
  return vec4(0.0);
}

void main() {
  int kind = vMode & 255;
  vec4 color = vec4(vColor.rgb * vColor.a, vColor.a) * vTint;
  if (kind == ${SHAPE}) color *= coverage();
  else if (kind != ${SOLID}) color *= texel(kind);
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
