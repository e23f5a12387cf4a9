import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Gallery } from '../../demo/gallery/Gallery.ts';
import { addMappings } from '../../demo/gallery/mappings.ts';
import { GALLERY_XML } from '../../demo/gallery/pages.ts';
import { open } from './ui.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const MONO = readFileSync(
  path('../../node_modules/@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2'),
);

/** Mounts the gallery, loaded with the default theme or another. `ui.gallery` is its controller. */
export async function openGallery({ theme = 'nifty-default-styles.xml', themeValues = {}, ...options } = {}) {
  const gallery = new Gallery();
  const ui = await open({
    xml: GALLERY_XML.replace('nifty-default-styles.xml', theme),
    roots: [{ 'Mono.woff2': MONO }, path('../../demo/gallery')],
    controllers: { Gallery: gallery },
    setUp(nifty, inputManager) {
      addMappings(inputManager);
      nifty.setThemeValues(themeValues);
    },
    width: 1280,
    height: 720,
    ...options,
  });
  await ui.settle();
  return Object.assign(ui, { gallery });
}
