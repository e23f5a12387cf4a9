import type { Texture } from 'pixi.js';

/** A texture, or the frames of an animation. */
export type Art = Texture | readonly Texture[];

/** Where images are looked up that the game holds as textures. `pixiAssets()` makes one. */
export interface TextureRoot {
  /** Undefined for a name that it does not know. */
  find(name: string): Art | Promise<Art> | undefined;
  isLoaded(name: string): boolean;
}
