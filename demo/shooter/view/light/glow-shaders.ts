import type { ShaderSource } from './ShaderMesh.js';
import { PROJECT_GLSL, SHARED_GLSL } from './shared-glsl.js';

function quadShader(position: string, fragment: string): ShaderSource {
  return {
    vertex: /* glsl */ `${SHARED_GLSL}${PROJECT_GLSL}
      in vec2 aPosition;
      out vec2 vPoint;

      void main() {
        vPoint = aPosition;
        gl_Position = ${position};
      }`,
    fragment: /* glsl */ `${SHARED_GLSL}
      uniform sampler2D uSource;
      in vec2 vPoint;
      out vec4 finalColor;
      ${fragment}`,
  };
}

const WHOLE_TARGET = 'vec4(aPosition * 2.0 - 1.0, 0.0, 1.0)';

/** Four filtered samples, each `reach` texels from the middle on both axes. */
function blurShader(reach: number, gain: number): ShaderSource {
  return quadShader(
    WHOLE_TARGET,
    /* glsl */ `
    void main() {
      vec2 rising = ${reach.toFixed(2)} / vec2(textureSize(uSource, 0));
      vec2 falling = vec2(rising.x, -rising.y);
      finalColor = ${(gain / 4).toFixed(4)} * (
        texture(uSource, vPoint + rising) + texture(uSource, vPoint - rising) +
        texture(uSource, vPoint + falling) + texture(uSource, vPoint - falling));
    }`,
  );
}

export const SHRINK_SHADER = blurShader(1, 1);
export const SPREAD_SHADER = blurShader(0.6, 0.7);

/** Adds the halos, their bloom and the sky, and encodes the sum for the screen. */
export const ENCODE_SHADER = quadShader(
  WHOLE_TARGET,
  /* glsl */ `
  uniform sampler2D uBloom;

  vec3 nebula(vec2 centre, vec3 color) {
    float falloff = max(1.0 - dot(vPoint - centre, vPoint - centre) * 1.5, 0.0);
    return color * falloff * falloff;
  }

  void main() {
    vec3 sky = vec3(0.0004, 0.0005, 0.002)
      + nebula(vec2(0.15, 0.2), vec3(0.0, 0.003, 0.012))
      + nebula(vec2(0.9, 0.9), vec3(0.006, 0.0, 0.011));
    vec3 light = texelFetch(uSource, ivec2(gl_FragCoord.xy), 0).rgb + 0.42 * texture(uBloom, vPoint).rgb;
    finalColor = vec4(toDisplay(sky + light), 1.0);
  }`,
);

export const PRESENT_SHADER = quadShader(
  'project(aPosition)',
  'void main() { finalColor = texture(uSource, vPoint); }',
);
