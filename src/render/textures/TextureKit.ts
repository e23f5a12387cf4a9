import type { CanvasKit } from '../../assets/fonts/rasterize.js';
import type { Picture } from '../../base/host/Host.js';

/** What quads need of a texture. Pixi's `TextureSource` is one. */
export interface Texture {
  readonly destroyed: boolean;
  /** Its pixels have changed. */
  update(): void;
  destroy(): void;
}

/** What a host lends for making textures. */
export interface TextureKit extends CanvasKit {
  /** Whether it can be drawn sharp at any size. */
  isVector(picture: Picture): boolean;
  /** An atlas is drawn into later, and has no mipmaps. */
  createTexture(source: CanvasImageSource, isAtlas: boolean): Texture;
}
