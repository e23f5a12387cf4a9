import type { TextureSourceOptions } from 'pixi.js';

/** What our textures rely on. A game may have changed any of these in `TextureSource.defaultOptions`, for its own. */
export const OWN_TEXTURE = {
  resolution: 1,
  format: 'bgra8unorm',
  alphaMode: 'premultiply-alpha-on-upload',
  autoGenerateMipmaps: false,
  mipLevelCount: 1,
  sampleCount: 1,
  antialias: false,
} as const satisfies TextureSourceOptions;
