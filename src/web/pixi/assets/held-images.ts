import type { Texture } from 'pixi.js';
import type { Picture } from '../../../base/host/Host.js';
import { textureNamed } from '../../../base/values/texture-names.js';
import type { Engine } from '../../../runtime/Engine.js';
import type { HeldTextures } from './HeldTextures.js';
import type { Art, TextureRoot } from './TextureRoot.js';

/** A host's `heldImage`. The code for textures is downloaded with the first of them. */
export function heldImages(
  roots: readonly TextureRoot[],
  engine: () => Engine,
  signal: AbortSignal,
): (name: string) => Picture | Promise<Picture> | undefined {
  let held: HeldTextures | undefined;
  const take = async (name: string, coming: Art | Promise<Art>): Promise<Picture> => {
    const [module, art] = await Promise.all([import('./HeldTextures.js'), coming]);
    held ??= new module.HeldTextures(roots, engine(), signal);
    return held.take(name, art);
  };
  return (name) => {
    const art = roots.reduce<ReturnType<TextureRoot['find']>>(
      (found, root) => found ?? root.find(name),
      textureNamed(name) as Texture | undefined,
    );
    return art && (held && !(art instanceof Promise) ? held.take(name, art) : take(name, art));
  };
}
