import type { Assets } from '../../assets/Assets.js';
import type { Picture } from '../../base/host/Host.js';
import { textureNamed } from '../../base/values/texture-names.js';

/** The files that a game gives Pixi's `Assets`, by their aliases. */
export type Aliases = Readonly<Record<string, string>>;

export function sheetsAmong(aliases: Aliases): string[] {
  return Object.values(aliases).filter((file) => /\.json$/i.test(file));
}

/** Stands in for `pixiAssets()`, once the sheets among the aliases have loaded. A texture has only its size here. */
export function aliasedImage(name: string, aliases: Aliases, assets: Assets): Picture | Promise<Picture> | undefined {
  const texture = textureNamed(name);
  if (texture) return { width: texture.width, height: texture.height };
  const [key = '', frame] = name.split(/#(.*)/s);
  const sheet = sheetsAmong(aliases).find((file) => assets.sheet(file).value?.has(name));
  const aliased = Object.hasOwn(aliases, key) && `${aliases[key]}${frame === undefined ? '' : `#${frame}`}`;
  const file = sheet ? `${sheet}#${name}` : aliased;
  return file && file !== name ? assets.image(file).use((picture) => picture) : undefined;
}
