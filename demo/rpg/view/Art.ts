import { Assets, Spritesheet, type SpritesheetData, type Texture } from 'pixi.js';
import sheet from '../ui/skin.json';
import imageUrl from '../ui/skin.webp?url';

/** The frames of an animation, or the one frame of a still. */
export type Art = (name: string) => readonly Texture[];

/** The scene draws from the same sheet as the UI. */
export async function loadArt(): Promise<Art> {
  const frames = new Spritesheet(await Assets.load<Texture>(imageUrl), sheet as SpritesheetData);
  await frames.parse();
  return (name) => frames.animations[name] ?? [frames.textures[name] as Texture];
}
