import { fileURLToPath } from 'node:url';
import { mount } from 'pixi-nifty/testing';
import { Game } from '../../../demo/rpg/rules/Game.js';
import { Settings } from '../../../demo/rpg/Settings.js';
import { baseSizeFor } from '../../../demo/rpg/scaling.js';
import { SCREEN_FILES, setUpScreens } from '../../../demo/rpg/set-up-screens.js';

const ROOT = fileURLToPath(new URL('../../../demo/rpg/ui', import.meta.url));

/** Stands in for Pixi's scene: the same camera, with points where that has containers. */
function plainScene({ hero }, view) {
  const base = baseSizeFor(view);
  const fit = Math.min(view.width / base.width, view.height / base.height);
  const camera = { scale: fit, level: 0.5 };
  const anchors = new WeakMap();
  const anchorFor = (thing) => ({
    get x() {
      return view.width / 2 + (thing.x - hero.x) * camera.scale;
    },
    get y() {
      return view.height * camera.level + (thing.y - thing.height - hero.y + 50) * camera.scale;
    },
  });
  return {
    anchorOf: (thing) => anchors.get(thing) ?? anchors.set(thing, anchorFor(thing)).get(thing),
    update() {},
    aim: (zoom, level) => Object.assign(camera, { scale: zoom * fit, level }),
  };
}

/**
 * The real screens and controllers with no browser, in the village. `stored` stands for `localStorage`.
 * It needs no test runner, so the caller destroys it.
 */
export async function mountGame({
  width = 1920,
  height = 1080,
  language = 'en',
  stored = {},
  touchScreen = false,
} = {}) {
  const game = new Game();
  const storage = {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) => Object.assign(stored, { [key]: text }),
  };
  const settings = new Settings(() => storage, [language]);
  const base = baseSizeFor({ width, height });
  const setUp = (nifty, input) => {
    nifty.enableAutoScaling(base.width, base.height, 'expand');
    setUpScreens(nifty, { game, settings, input, scene: plainScene(game, { width, height }) });
    return nifty.addXml(...SCREEN_FILES);
  };
  const ui = await mount({
    roots: [ROOT],
    screen: 'village',
    locale: settings.values.language,
    width,
    height,
    touchScreen,
    setUp,
  });
  await ui.settle();
  return Object.assign(ui, { game, settings });
}
