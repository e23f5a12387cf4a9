import { Assets, Spritesheet, Texture } from 'pixi.js';
import type { Art, TextureRoot } from './TextureRoot.js';

function artIn(asset: unknown, key: string, frame: string | undefined): Art {
  if (frame === undefined && asset instanceof Texture) return asset;
  if (frame !== undefined && asset instanceof Spritesheet) return { sheet: asset, alias: key, part: frame };
  throw new Error(`Pixi's asset "${key}" is not a ${frame === undefined ? 'texture' : 'sprite sheet'}.`);
}

/**
 * A root for images that Pixi's `Assets` knows: by alias, by frame name, or as `sheet#frame`. They are shared with the
 * game, which stays their owner. It is asked before the roots of files.
 */
export function pixiAssets(): TextureRoot {
  return {
    isLoaded: (name) => Assets.cache.has(name) || Assets.cache.has(name.replace(/#.*/s, '')),
    find(name) {
      const [key = name, frame] = Assets.cache.has(name) ? [] : name.split(/#(.*)/s);
      if (Assets.cache.has(key)) return artIn(Assets.cache.get(key), key, frame);
      return Assets.resolver.hasKey(key) ? Assets.load(key).then((asset) => artIn(asset, key, frame)) : undefined;
    },
  };
}
