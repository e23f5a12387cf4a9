import type { ShaderSource } from './ShaderMesh.js';
import { PROJECT_GLSL, SHARED_GLSL } from './shared-glsl.js';

const STROKE_VERTEX = /* glsl */ `${SHARED_GLSL}
in vec4 aEnds;
in vec3 aColor;
in vec4 aInk; // Width, halo, glow and shade.
out vec2 vOffset;
flat out vec2 vExtent;
flat out vec4 vColor;

// This vertex's corner of a quad that surrounds the line by the given radius.
vec2 corner(float radius) {
  vec2 span = aEnds.zw - aEnds.xy;
  float halfLength = length(span) / 2.0;
  vec2 along = halfLength > 0.001 ? normalize(span) : vec2(1.0, 0.0);
  vec2 side = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  vExtent = vec2(halfLength, radius);
  vOffset = side * vec2(halfLength + radius, radius);
  return aEnds.xy + span / 2.0 + along * vOffset.x + vec2(-along.y, along.x) * vOffset.y;
}
`;

const STROKE_FRAGMENT = /* glsl */ `${SHARED_GLSL}
in vec2 vOffset;
flat in vec2 vExtent;
flat in vec4 vColor;
out vec4 finalColor;

vec2 fromLine() {
  return vec2(max(abs(vOffset.x) - vExtent.x, 0.0), vOffset.y);
}
`;

/** The soft light around a line, to be summed in the linear buffer. */
export const HALO_SHADER = {
  vertex: /* glsl */ `${STROKE_VERTEX}
    void main() {
      // A halo narrower than two texels would shimmer as it moves: widen it, and dim it to match.
      float radius = max(aInk.y, 2.0 * uTexel);
      // Faint lines collapse to nothing before they cost any pixels.
      bool shines = aInk.z > 0.0 && (aInk.x == 0.0 || aColor.r + aColor.g + aColor.b > 0.5);
      gl_Position = vec4(arenaToScreen(corner(shines ? radius : 0.0)) * 2.0 - 1.0, 0.0, 1.0);
      // The round ends of neighbouring lines overlap, so a short line must bring less light.
      float lineLength = 2.0 * vExtent.x;
      float share = aInk.x > 0.0 ? (lineLength + aInk.x) / (lineLength + radius) : 1.0;
      vColor = vec4(aColor * aInk.z * uGlow * share * aInk.y / radius, 0.0);
    }`,
  fragment: /* glsl */ `${STROKE_FRAGMENT}
    void main() {
      vec2 offset = fromLine() / vExtent.y;
      float falloff = max(1.0 - dot(offset, offset), 0.0);
      finalColor = vColor * falloff * falloff * falloff;
    }`,
};

/** `lightFunction` defines `vec3 light()`, the line's linear colour. */
function coreShader(lightFunction: string): ShaderSource {
  return {
    vertex: /* glsl */ `${STROKE_VERTEX}${PROJECT_GLSL}${lightFunction}
      void main() {
        float width = max(aInk.x, uPixel);
        gl_Position = project(corner(aInk.x > 0.0 ? (width + uPixel) / 2.0 : 0.0));
        vec3 color = toDisplay(light()) * aInk.x / width;
        // A bright core covers the glow behind it; added to it, every hue would wash out.
        vColor = vec4(color, max(aInk.w, 0.75 * max(color.r, max(color.g, color.b))));
      }`,
    fragment: /* glsl */ `${STROKE_FRAGMENT}
      void main() {
        finalColor = vColor * clamp((vExtent.y - length(fromLine())) / uPixel, 0.0, 1.0);
      }`,
  };
}

/** The sharp middle of a line, drawn straight to the screen over the finished glow. */
export const CORE_SHADER = coreShader('vec3 light() { return aColor; }');

/** The same for the backdrop, which also catches the colour of whatever shines near it. */
export const LIT_CORE_SHADER = coreShader(/* glsl */ `
  uniform sampler2D uBloom;

  vec3 light() {
    vec3 nearby = textureLod(uBloom, arenaToScreen((aEnds.xy + aEnds.zw) / 2.0), 0.0).rgb;
    return aColor + sqrt(aColor.b) * min(nearby * 4.0, 1.0);
  }`);
