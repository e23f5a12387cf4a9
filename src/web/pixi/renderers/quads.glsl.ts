// quads.wgsl.ts is the same for WebGPU, function for function. The reasons are given here.
import {
  ADDITIVE,
  CORNERS,
  EMPTY,
  FAR,
  FIRST_SLOT,
  HOLLOW,
  KIND,
  LINEAR,
  NEAREST,
  PACKED,
  QUAD_VERTICES,
  ROW_QUADS,
  SEAMS,
  SHAPE,
  SWAPPED,
} from '../../../render/quads/quad-format.js';

const shared = `
uniform highp usampler2D uQuads;

uvec4 words(int slot, int index) {
  return texelFetch(uQuads, ivec2(slot % ${ROW_QUADS} * 4 + index, slot / ${ROW_QUADS}), 0);
}

vec4 floats(int slot, int index) {
  return uintBitsToFloat(words(slot, index));
}

vec4 colorOf(uint color) {
  return vec4(uvec4(color) >> uvec4(24, 16, 8, 0) & 255u) / 255.0;
}`;

// Corners run clockwise from the top left, and a quad's triangles are 0, 1, 2 and 2, 3, 0.
// A quad is cut here to each plain clip that is upright for it. Only other clips are left to each pixel, by vMasks.
// So are the edges of a turned quad, which grows to make room for their smoothing.
export const vertex = `#version 300 es
uniform mat3 uTransform;
uniform vec4 uTint;
uniform float uLightAlpha;
out vec2 vPoint;
out vec2 vTexel;
out vec4 vColor;
flat out vec4 vExtent;
flat out vec4 vEdges;
flat out vec4 vTint;
flat out float vSaturation;
flat out int vMode;
flat out int vMasks;
${shared}

void main() {
  int quad = gl_VertexID / ${QUAD_VERTICES};
  int corner = (gl_VertexID % 3 + gl_VertexID / 3 % 2 * 2) % 4;
  uvec4 paint = words(quad, 3);
  gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
  vMode = int(paint.z);
  if (vMode == ${EMPTY}) return;
  vec4 box = floats(quad, 0);
  vec4 far = vec4(-1, -1, 1, 1) * ${FAR}.0;
  vec4 cut = far;
  mat2 matrix = mat2(1.0);
  vec2 offset = vec2(0.0);
  float alpha = uTint.a;
  vSaturation = 1.0;
  vMasks = 0;
  for (int group = int(paint.w); group > 0; ) {
    mat2 own = mat2(floats(group - 1, 0));
    vec4 rest = floats(group - 1, 1);
    vec4 clip = floats(group - 1, 2);
    uvec4 shape = words(group - 1, 3);
    matrix = own * matrix;
    offset = own * offset + rest.xy;
    alpha *= rest.z;
    vSaturation *= 1.0 - rest.w;
    if (clip.x > -${FAR}.0) {
      vec4 within = (clip - offset.xyxy) / vec2(matrix[0].x, matrix[1].y).xyxy;
      if (matrix[0].y != 0.0 || matrix[0].x <= 0.0 || (shape.x | shape.y) != 0u) vMasks = int(paint.w);
      else cut = vec4(max(cut.xy, within.xy), min(cut.zw, within.zw));
    }
    group = int(shape.w);
  }
  vec4 margin = vec4(0.0);
  vec4 soft = vec4(~ivec4(vMode >> ${SEAMS}) >> ivec4(0, 1, 2, 3) & 1);
  vEdges = far;
  if (matrix[0].y != 0.0) {
    margin = sign(far) / length(matrix[0]);
    vEdges = box + far * (1.0 - soft);
    vMasks = int(paint.w);
  }
  vec4 grown = box + margin * soft;
  cut += margin;
  cut.xy = max(cut.xy, grown.xy);
  vPoint = mix(cut.xy, max(cut.xy, min(cut.zw, grown.zw)), bvec2(corner == 1 || corner == 2, corner > 1));
  vec4 texels = floats(quad, 1);
  uvec4 extent = words(quad, 2);
  vTexel = mix(texels.xy, texels.zw, (vPoint - box.xy) / (box.zw - box.xy));
  if ((vMode & ${SWAPPED}) > 0) vTexel = vTexel.yx;
  vColor = colorOf(paint.x);
  if ((vMode & ${KIND}) == ${CORNERS})
    vColor = mix(mix(colorOf(extent.x), colorOf(extent.y), vTexel.x), mix(colorOf(extent.w), colorOf(extent.z), vTexel.x), vTexel.y);
  vExtent = uintBitsToFloat(extent);
  vTint = vec4(uTint.rgb, (vMode & ${ADDITIVE}) > 0 ? uLightAlpha : 1.0) * alpha;
  gl_Position.xy = (uTransform * vec3(matrix * vPoint + offset, 1.0)).xy;
}`;

// `pixel` is the size of one on the screen, in the units at hand. It is found first, where all pixels still run alike.
// A packed frame is read at its finest level, and where it is drawn small, at several points of each pixel.
export const fragment = (slots: readonly number[]): string => `#version 300 es
precision highp float;
precision highp int;
in vec2 vPoint;
in vec2 vTexel;
in vec4 vColor;
flat in vec4 vExtent;
flat in vec4 vEdges;
flat in vec4 vTint;
flat in float vSaturation;
flat in int vMode;
flat in int vMasks;
uniform sampler2D uTextures[${slots.length}];
out vec4 finalColor;
${shared}

vec4 premultiplied(vec4 color) {
  return vec4(color.rgb * color.a, color.a);
}

float covered(float depth, float pixel) {
  return clamp(0.5 + depth / pixel, 0.0, 1.0);
}

float distanceOutside(vec2 point, vec2 halfSize, float radius) {
  vec2 corner = abs(point) - halfSize + radius;
  return length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - radius;
}

float shape(float pixel) {
  float outside = distanceOutside(vTexel, vExtent.xy, vExtent.z);
  float inside = covered(-outside, pixel);
  if (vExtent.w > 0.0) return inside * covered(outside + vExtent.w, pixel);
  if (vExtent.w == 0.0) return inside;
  return (1.0 - smoothstep(vExtent.w, -vExtent.w, outside)) * ((vMode & ${HOLLOW}) > 0 ? 1.0 - inside : 1.0);
}

vec4 ramp(float place, float pixel) {
  vec4 color = vec4(0.0);
  float from = -${FAR}.0;
  for (int stop = int(vExtent.x); stop < int(vExtent.x + vExtent.y); stop++) {
    float to = floats(stop, 0).x;
    float share = stop == int(vExtent.x) ? 1.0 : covered(place - (from + to) / 2.0, max(to - from, pixel));
    color = mix(color, premultiplied(colorOf(words(stop, 3).x)), share);
    from = to;
  }
  return color;
}

vec4 texel(int kind, vec2 point, float level) {
  vec2 at = clamp((vMode & ${NEAREST}) > 0 ? floor(point) + 0.5 : point, vExtent.xy, vExtent.zw);
  ${slots.map((slot) => `if (kind == ${FIRST_SLOT + slot}) return textureLod(uTextures[${slot}], at / vec2(textureSize(uTextures[${slot}], 0)), level);`).join('\n')}
  return vec4(0.0);
}

vec4 image(int kind, vec2 right, vec2 down) {
  float pixel = max(length(right), length(down));
  bool isPacked = (vMode & ${PACKED}) > 0;
  int side = isPacked ? int(clamp(pixel * 0.7 + 0.7, 1.0, 4.0)) : 1;
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < side * side; tap++) {
    vec2 within = (vec2(tap % side, tap / side) + 0.5) / float(side) - 0.5;
    sum += texel(kind, vTexel + right * within.x + down * within.y, isPacked ? 0.0 : log2(max(pixel, 1.0)));
  }
  return sum / float(side * side);
}

float masks(float pixel) {
  vec4 inside = clamp(0.5 + vec4(vPoint - vEdges.xy, vEdges.zw - vPoint) / pixel, 0.0, 1.0);
  float coverage = (inside.x + inside.z - 1.0) * (inside.y + inside.w - 1.0);
  vec2 point = vPoint;
  for (int group = vMasks; group > 0; group = int(words(group - 1, 3).w)) {
    mat2 own = mat2(floats(group - 1, 0));
    vec4 clip = floats(group - 1, 2);
    vec2 form = floats(group - 1, 3).xy;
    point = own * point + floats(group - 1, 1).xy;
    pixel *= length(own[0]);
    vec2 fromCentre = point - (clip.xy + clip.zw) / 2.0;
    coverage *= covered(-distanceOutside(fromCentre, (clip.zw - clip.xy) / 2.0, form.x), pixel);
    float angle = radians(360.0) * abs(form.y);
    fromCentre.x *= sign(form.y);
    float rays = covered(fromCentre.x, pixel) + covered(-dot(fromCentre, vec2(cos(angle), sin(angle))), pixel);
    if (form.y != 0.0) coverage *= clamp(rays - step(abs(form.y), 0.5), 0.0, 1.0);
  }
  return coverage;
}

void main() {
  int kind = vMode & ${KIND};
  vec2 right = dFdx(vTexel);
  vec2 down = dFdy(vTexel);
  float pixel = length(vec2(dFdx(vPoint.x), dFdy(vPoint.x)));
  vec4 color = premultiplied(vColor);
  if (kind >= ${FIRST_SLOT}) color *= image(kind, right, down);
  else if (kind == ${SHAPE}) color *= shape(pixel);
  else if (kind > ${SHAPE}) color = ramp(kind == ${LINEAR} ? vTexel.x + vTexel.y : length(vTexel), max(length(right), length(down)));
  if (vMasks > 0) color *= masks(pixel);
  color.rgb = mix(vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722))), color.rgb, vSaturation);
  finalColor = color * vTint;
}`;
