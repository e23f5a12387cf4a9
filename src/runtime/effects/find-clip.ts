import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { ClipFinder } from '../../behaviour/sound/SoundSystem.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';

/** What `registerSound` or `registerMusic` gave an id. One that neither did is warned of. */
export function findClip(
  id: string,
  { resolver, assets, diagnostics }: { resolver: Resolver; assets: Assets; diagnostics: Diagnostics },
  place?: Place,
): ReturnType<ClipFinder> {
  const [sounds, music] = [resolver.library.registered('registerSound'), resolver.library.registered('registerMusic')];
  const filename = (sounds.get(id) ?? music.get(id))?.attributes.filename?.trim();
  if (filename !== undefined) return { channel: sounds.has(id) ? 'sound' : 'music', clip: assets.sound(filename) };
  diagnostics.warn(
    `Unknown sound "${id}".${suggest(id, [...sounds.keys(), ...music.keys()])}`,
    place,
    'undefined-name',
  );
  return undefined;
}
