import type { Asset } from '../../assets/Asset.js';
import { type Assets, FRAME_NAME } from '../../assets/Assets.js';
import { normalizePath } from '../../assets/Files.js';
import { fontEntries, VECTOR_FILE } from '../../assets/fonts/font-name.js';

/**
 * Loads the changed files, and those that failed, into the assets that elements and effects already hold. Each keeps
 * its old value until the new one is there. Resolves with whether there were any.
 */
export async function refreshAssets(assets: Assets, changed: readonly string[]): Promise<boolean> {
  const isChanged = (name: string): boolean => changed.includes(normalizePath(name.split('#')[0] as string) ?? name);
  const refresh = <T>(
    cache: Map<string, Asset<T>>,
    load: (name: string) => Asset<T>,
    isStale = isChanged,
  ): Promise<void>[] =>
    [...cache]
      .filter(([name, { problem }]) => problem || isStale(name))
      .map(async ([name, held]) => {
        cache.delete(name);
        const fresh = load(name);
        cache.set(name, held);
        await new Promise<void>((resolve) => fresh.whenSettled(resolve));
        held.settle(fresh.value, fresh.problem);
      });

  for (const file of assets.typefaces.keys()) if (isChanged(file)) assets.typefaces.delete(file);
  // A bitmap font does not say which images are its pages.
  const mayBePage = changed.some((file) => /\.(png|jpe?g|gif|webp)$/i.test(file));
  const isSheetStale = mayBePage || changed.some((file) => /\.json$/i.test(file));
  if (isSheetStale) assets.sheets.clear();
  const loads = [
    ...refresh(
      assets.images,
      (name) => assets.image(name),
      (name) => isChanged(name) || (isSheetStale && FRAME_NAME.test(name)),
    ),
    ...refresh(assets.sounds, (name) => assets.sound(name)),
    ...refresh(
      assets.fonts,
      (name) => assets.font(name),
      (name) => fontEntries(name).some((entry) => isChanged(entry) || (mayBePage && !VECTOR_FILE.test(entry))),
    ),
  ];
  await Promise.all(loads);
  return loads.length > 0;
}
