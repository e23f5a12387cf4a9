import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Host } from '../../base/host/Host.js';
import { textureNamed } from '../../base/values/texture-names.js';

/** The files that a game gives Pixi's `Assets`, by their aliases. */
export type Aliases = Readonly<Record<string, string>>;

function sheetsAmong(aliases: Aliases): string[] {
  return Object.values(aliases).filter((file) => /\.json$/i.test(file));
}

/** The names of their frames are known only once they have loaded. */
export async function loadAliasedSheets(aliases: Aliases, assets: Assets, diagnostics: Diagnostics): Promise<void> {
  const sheets = sheetsAmong(aliases).map((file) => assets.sheet(file));
  await assets.progress.settled();
  for (const { problem } of sheets) if (problem) diagnostics.warn(`${problem} It is among the aliases.`);
}

/** Stands in for `pixiAssets()`. `assets` loads the aliases' files. A texture has only its size here. */
export function aliasedImages(aliases: Aliases, assets: Assets): Pick<Host, 'heldImage' | 'heldNames'> {
  const sheets = sheetsAmong(aliases);
  return {
    heldNames: () => [
      ...Object.keys(aliases),
      ...sheets.flatMap((file) => [...(assets.sheet(file).value?.frames ?? [])]),
    ],
    heldImage(name) {
      const texture = textureNamed(name);
      if (texture) return { width: texture.width, height: texture.height };
      const [key = '', frame] = name.split(/#(.*)/s);
      // Pixi knows frames by their names alone, but not animations.
      const sheet = sheets.find((file) => assets.sheet(file).value?.frames.has(name));
      const aliased = Object.hasOwn(aliases, key) && `${aliases[key]}${frame === undefined ? '' : `#${frame}`}`;
      const file = sheet ? `${sheet}#${name}` : aliased;
      return file ? assets.image(file).use((picture) => picture) : undefined;
    },
  };
}
