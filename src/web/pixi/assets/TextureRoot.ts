import type { Spritesheet, Texture } from 'pixi.js';

/** A frame, a slice or an animation of the sheet that has some alias. */
export interface PartOfSheet {
  readonly sheet: Spritesheet;
  readonly alias: string;
  readonly part: string;
}

export type Art = Texture | PartOfSheet;

/** Where images are looked up that the game holds as textures. `pixiAssets()` makes one. */
export interface TextureRoot {
  /** Undefined for a name that it does not know. */
  find(name: string): Art | Promise<Art> | undefined;
  isLoaded(name: string): boolean;
}
