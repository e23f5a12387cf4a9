import { fileURLToPath } from 'node:url';
import { Game } from '../../../demo/shooter/Game.js';
import { baseSizeFor } from '../../../demo/shooter/scaling.js';
import { setUpScreens } from '../../../demo/shooter/set-up-screens.js';
import { Profile } from '../../../demo/shooter/storage/Profile.js';
import { open } from '../../support/ui.ts';
import version1 from './fixtures/storage-v1.json';

export const SCREENS = fileURLToPath(new URL('../../../screens', import.meta.url));
export const SCORES = 'monkey-blaster.scores';
export const OPTIONS = 'monkey-blaster.options';

/** What a player of version 1 has in `localStorage`. */
export function savedByVersion1() {
  return Object.fromEntries(Object.entries(version1).map(([key, value]) => [key, JSON.stringify(value)]));
}

/** A profile whose storage is a plain object. */
export function profileOn(items, languages = ['en']) {
  const storage = {
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => Object.assign(items, { [key]: text }),
  };
  return new Profile(() => storage, { languages, reducedMotion: false });
}

/** The real screens and controllers with no browser, on the loading screen. Nothing steps the world. */
export async function loadGame({ width = 1280, height = 720, items = {}, playing = [] } = {}) {
  const game = new Game({ width, height });
  const profile = profileOn(items);
  const base = baseSizeFor(game.screen);
  const setUp = (nifty) => {
    nifty.enableAutoScaling(base.width, base.height, 'expand');
    setUpScreens(nifty, game, profile, playing);
  };
  const ui = await open({ file: 'loading.xml', roots: [SCREENS], width, height, setUp });
  return Object.assign(ui, {
    game,
    profile,
    screenId: () => ui.nifty.getCurrentScreen().getScreenId(),
    async choose(...ids) {
      for (const id of ids) {
        ui.click(id);
        await ui.settle();
      }
    },
    async press(...keys) {
      for (const key of keys) {
        ui.keyboard.press(key);
        await ui.settle();
      }
    },
    async loseWith(score) {
      Object.assign(game.world, { score, isOver: true });
      await ui.settle();
    },
  });
}

/** The same, on the start screen. */
export async function openGame(options) {
  const ui = await loadGame(options);
  await ui.settle();
  return ui;
}
