// quads.glsl.ts is the same for WebGL, function for function, and gives the reasons.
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

export const program = (slots: readonly number[]): string => `
struct Uniforms {
  uTransform: mat3x3<f32>,
  uTint: vec4<f32>,
  uLightAlpha: f32,
}

struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) point: vec2f,
  @location(1) texel: vec2f,
  @location(2) color: vec4f,
  @location(3) @interpolate(flat) extent: vec4f,
  @location(4) @interpolate(flat) edges: vec4f,
  @location(5) @interpolate(flat) tint: vec4f,
  @location(6) @interpolate(flat) saturation: f32,
  @location(7) @interpolate(flat) mode: i32,
  @location(8) @interpolate(flat) masks: i32,
}

@group(0) @binding(0) var<uniform> uniforms: Uniforms;
@group(0) @binding(1) var uQuads: texture_2d<u32>;
${slots.map((slot) => `@group(0) @binding(${2 + 2 * slot}) var uTexture${slot}: texture_2d<f32>;`).join('\n')}
${slots.map((slot) => `@group(0) @binding(${3 + 2 * slot}) var uSampler${slot}: sampler;`).join('\n')}

fn words(slot: i32, index: i32) -> vec4u {
  return textureLoad(uQuads, vec2(slot % ${ROW_QUADS} * 4 + index, slot / ${ROW_QUADS}), 0);
}

fn floats(slot: i32, index: i32) -> vec4f {
  return bitcast<vec4f>(words(slot, index));
}

fn colorOf(color: u32) -> vec4f {
  return unpack4x8unorm(color).wzyx;
}

fn matrixOf(four: vec4f) -> mat2x2f {
  return mat2x2f(four.xy, four.zw);
}

@vertex fn vertex(@builtin(vertex_index) index: u32) -> Varyings {
  let quad = i32(index / ${QUAD_VERTICES});
  let corner = (index % 3 + index / 3 % 2 * 2) % 4;
  let paint = words(quad, 3);
  var v: Varyings;
  v.position = vec4(0.0, 0.0, 0.0, 1.0);
  v.mode = i32(paint.z);
  if (v.mode == ${EMPTY}) { return v; }
  let box = floats(quad, 0);
  let far = vec4f(-1, -1, 1, 1) * ${FAR}.0;
  var cut = far;
  var matrix = mat2x2f(1.0, 0.0, 0.0, 1.0);
  var offset = vec2f(0.0);
  var alpha = uniforms.uTint.a;
  v.saturation = 1.0;
  for (var group = i32(paint.w); group > 0; ) {
    let own = matrixOf(floats(group - 1, 0));
    let rest = floats(group - 1, 1);
    let clip = floats(group - 1, 2);
    let shape = words(group - 1, 3);
    matrix = own * matrix;
    offset = own * offset + rest.xy;
    alpha *= rest.z;
    v.saturation *= 1.0 - rest.w;
    if (clip.x > -${FAR}.0) {
      let within = (clip - offset.xyxy) / vec2(matrix[0].x, matrix[1].y).xyxy;
      if (matrix[0].y != 0.0 || matrix[0].x <= 0.0 || (shape.x | shape.y) != 0) { v.masks = i32(paint.w); }
      else { cut = vec4(max(cut.xy, within.xy), min(cut.zw, within.zw)); }
    }
    group = i32(shape.w);
  }
  var margin = vec4f(0.0);
  let soft = vec4f((~vec4(v.mode >> ${SEAMS}) >> vec4u(0, 1, 2, 3)) & vec4(1));
  v.edges = far;
  if (matrix[0].y != 0.0) {
    margin = sign(far) / length(matrix[0]);
    v.edges = box + far * (1.0 - soft);
    v.masks = i32(paint.w);
  }
  let grown = box + margin * soft;
  cut += margin;
  cut = vec4(max(cut.xy, grown.xy), cut.zw);
  v.point = select(cut.xy, max(cut.xy, min(cut.zw, grown.zw)), vec2(corner == 1 || corner == 2, corner > 1));
  let texels = floats(quad, 1);
  let extent = words(quad, 2);
  v.texel = mix(texels.xy, texels.zw, (v.point - box.xy) / (box.zw - box.xy));
  if ((v.mode & ${SWAPPED}) > 0) { v.texel = v.texel.yx; }
  v.color = colorOf(paint.x);
  if ((v.mode & ${KIND}) == ${CORNERS}) {
    v.color = mix(mix(colorOf(extent.x), colorOf(extent.y), v.texel.x), mix(colorOf(extent.w), colorOf(extent.z), v.texel.x), v.texel.y);
  } else { v.extent = bitcast<vec4f>(extent); }
  v.tint = vec4(uniforms.uTint.rgb, select(1.0, uniforms.uLightAlpha, (v.mode & ${ADDITIVE}) > 0)) * alpha;
  v.position = vec4((uniforms.uTransform * vec3(matrix * v.point + offset, 1.0)).xy, 0.0, 1.0);
  return v;
}

fn premultiplied(color: vec4f) -> vec4f {
  return vec4(color.rgb * color.a, color.a);
}

fn covered(depth: f32, pixel: f32) -> f32 {
  return saturate(0.5 + depth / pixel);
}

fn distanceOutside(point: vec2f, halfSize: vec2f, radius: f32) -> f32 {
  let corner = abs(point) - halfSize + radius;
  return length(max(corner, vec2(0.0))) + min(max(corner.x, corner.y), 0.0) - radius;
}

fn shape(v: Varyings, pixel: f32) -> f32 {
  let outside = distanceOutside(v.texel, v.extent.xy, v.extent.z);
  let inside = covered(-outside, pixel);
  if (v.extent.w > 0.0) { return inside * covered(outside + v.extent.w, pixel); }
  if (v.extent.w == 0.0) { return inside; }
  return (1.0 - smoothstep(v.extent.w, -v.extent.w, outside)) * select(1.0, 1.0 - inside, (v.mode & ${HOLLOW}) > 0);
}

fn ramp(v: Varyings, place: f32, pixel: f32) -> vec4f {
  var color = vec4f(0.0);
  var before = -${FAR}.0f;
  for (var stop = i32(v.extent.x); stop < i32(v.extent.x + v.extent.y); stop++) {
    let to = floats(stop, 0).x;
    let share = select(covered(place - (before + to) / 2.0, max(to - before, pixel)), 1.0, stop == i32(v.extent.x));
    color = mix(color, premultiplied(colorOf(words(stop, 3).x)), share);
    before = to;
  }
  return color;
}

fn texel(v: Varyings, kind: i32, point: vec2f, level: f32) -> vec4f {
  let at = min(max(select(point, floor(point) + 0.5, (v.mode & ${NEAREST}) > 0), v.extent.xy), v.extent.zw);
  ${slots.map((slot) => `if (kind == ${FIRST_SLOT + slot}) { return textureSampleLevel(uTexture${slot}, uSampler${slot}, at / vec2f(textureDimensions(uTexture${slot})), level); }`).join('\n')}
  return vec4(0.0);
}

fn image(v: Varyings, kind: i32, right: vec2f, down: vec2f) -> vec4f {
  let pixel = max(length(right), length(down));
  let isPacked = (v.mode & ${PACKED}) > 0;
  let side = select(1, i32(clamp(pixel * 0.7 + 0.7, 1.0, 4.0)), isPacked);
  var sum = vec4f(0.0);
  for (var tap = 0; tap < side * side; tap++) {
    let within = (vec2f(vec2(tap % side, tap / side)) + 0.5) / f32(side) - 0.5;
    sum += texel(v, kind, v.texel + right * within.x + down * within.y, select(log2(max(pixel, 1.0)), 0.0, isPacked));
  }
  return sum / f32(side * side);
}

fn masks(v: Varyings, innerPixel: f32) -> f32 {
  let inside = saturate(0.5 + vec4(v.point - v.edges.xy, v.edges.zw - v.point) / innerPixel);
  var coverage = (inside.x + inside.z - 1.0) * (inside.y + inside.w - 1.0);
  var point = v.point;
  var pixel = innerPixel;
  for (var group = v.masks; group > 0; group = i32(words(group - 1, 3).w)) {
    let own = matrixOf(floats(group - 1, 0));
    let clip = floats(group - 1, 2);
    let form = floats(group - 1, 3).xy;
    point = own * point + floats(group - 1, 1).xy;
    pixel *= length(own[0]);
    var fromCentre = point - (clip.xy + clip.zw) / 2.0;
    coverage *= covered(-distanceOutside(fromCentre, (clip.zw - clip.xy) / 2.0, form.x), pixel);
    let angle = radians(360.0) * abs(form.y);
    fromCentre.x *= sign(form.y);
    let rays = covered(fromCentre.x, pixel) + covered(-dot(fromCentre, vec2(cos(angle), sin(angle))), pixel);
    if (form.y != 0.0) { coverage *= saturate(rays - step(abs(form.y), 0.5)); }
  }
  return coverage;
}

@fragment fn fragment(v: Varyings) -> @location(0) vec4f {
  let kind = v.mode & ${KIND};
  let right = dpdx(v.texel);
  let down = dpdy(v.texel);
  let pixel = length(vec2(dpdx(v.point.x), dpdy(v.point.x)));
  var color = premultiplied(v.color);
  if (kind >= ${FIRST_SLOT}) { color *= image(v, kind, right, down); }
  else if (kind == ${SHAPE}) { color *= shape(v, pixel); }
  else if (kind > ${SHAPE}) { color = ramp(v, select(length(v.texel), v.texel.x + v.texel.y, kind == ${LINEAR}), max(length(right), length(down))); }
  if (v.masks > 0) { color *= masks(v, pixel); }
  let gray = vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722)));
  return vec4(mix(gray, color.rgb, v.saturation), color.a) * v.tint;
}`;
