/** The uniforms that all of the view's shaders share, and the one way from linear light to the screen. */
export const SHARED_GLSL = /* glsl */ `#version 300 es
precision highp float;

uniform vec4 uArenaToScreen; // Scale and offset, to a screen that runs from 0 to 1.
uniform float uPixel;        // Arena units per screen pixel.
uniform float uTexel;        // Arena units per glow texel.
uniform float uGlow;
uniform float uCalibration;
uniform float uEncode;
uniform float uBrightness;

vec2 arenaToScreen(vec2 point) {
  return point * uArenaToScreen.xy + uArenaToScreen.zw;
}

vec3 toDisplay(vec3 light) {
  // Strong light spills into the other channels, so that it burns to white instead of clipping.
  float total = light.r + light.g + light.b;
  vec3 tone = light + 0.012 * total * total;
  tone = pow(tone * inversesqrt(1.0 + tone * tone) + 1e-6, vec3(uCalibration));
  vec3 srgb = mix(12.92 * tone, 1.055 * pow(tone, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, tone));
  return uBrightness * mix(tone, srgb, uEncode);
}
`;

/** Places a point by the transforms that Pixi gives to every mesh. */
export const PROJECT_GLSL = /* glsl */ `
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;

vec4 project(vec2 point) {
  return vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(point, 1.0)).xy, 0.0, 1.0);
}
`;
