import { CanvasSource, ImageSource, type TextureSourceOptions } from 'pixi.js';
import type { TextureKit } from '../../render/textures/TextureKit.js';
import { type BrowserPicture, createContext } from '../host/browser-host.js';

/** What our textures rely on. A game may have changed any of these in `TextureSource.defaultOptions`, for its own. */
export const OWN_TEXTURE = {
  label: 'nifty',
  resolution: 1,
  format: 'bgra8unorm',
  alphaMode: 'premultiply-alpha-on-upload',
  autoGenerateMipmaps: false,
  mipLevelCount: 1,
  sampleCount: 1,
  antialias: false,
} as const satisfies TextureSourceOptions;

export const TEXTURE_KIT: TextureKit = {
  createContext,
  sourceOf: (picture) => (picture as BrowserPicture).source,
  isVector: (picture) => !((picture as BrowserPicture).source instanceof ImageBitmap),
  createTexture: (source, isAtlas) =>
    isAtlas
      ? new CanvasSource({ ...OWN_TEXTURE, resource: source as HTMLCanvasElement })
      : new ImageSource({ ...OWN_TEXTURE, resource: source as ImageBitmap, autoGenerateMipmaps: true }),
};
