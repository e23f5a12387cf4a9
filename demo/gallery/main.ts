import monoUrl from '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?url';
import { Application } from 'pixi.js';
import { SimpleApplication } from 'pixi-nifty/pixi';
import { chosenRenderer } from '../chosen-renderer.js';
import { Gallery } from './Gallery.js';
import { addMappings } from './mappings.js';
import { GALLERY_XML } from './pages.js';

const urls = import.meta.glob<string>('./*/*.{json,svg,webp,woff2}', { query: '?url', import: 'default', eager: true });
const files = Object.fromEntries(Object.entries(urls).map(([path, url]) => [path.slice('./'.length), url]));

async function start(): Promise<void> {
  const app = new Application();
  await app.init({ preference: chosenRenderer(), resizeTo: window, resolution: devicePixelRatio, autoDensity: true });
  document.body.append(app.canvas);
  const { nifty, inputManager } = new SimpleApplication(app, {
    roots: [{ ...files, 'Mono.woff2': monoUrl }],
    controllers: { Gallery: new Gallery() },
  });
  addMappings(inputManager);
  if (matchMedia('(pointer: coarse)').matches) nifty.setThemeValues({ controlSize: '44' });
  const fit = (): void => {
    // A large window, or a phone, gets the same page larger.
    if (innerWidth > 1280 && innerHeight > 720) nifty.enableAutoScaling(1280, 720, 'expand');
    else if (innerWidth < 480) nifty.enableAutoScaling(370, 1, 'expand');
    else nifty.disableAutoScaling();
  };
  fit();
  addEventListener('resize', fit);
  await nifty.fromXml({ xml: GALLERY_XML, name: 'gallery.xml' });
}

start().catch((error: unknown) => {
  console.error(error);
  document.querySelector('canvas')?.remove();
  document.getElementById('failure')?.removeAttribute('hidden');
});
