import { PopupLayerState } from 'pixi-nifty';
import { describe, expect, it } from 'vitest';
import { Game } from '../../../demo/shooter/Game.js';
import { AchievementToast } from '../../../demo/shooter/popups/AchievementToast.js';
import { resolutionFor } from '../../../demo/shooter/scaling.js';
import { ACHIEVEMENTS } from '../../../demo/shooter/states/AchievementState.js';
import { LANGUAGES } from '../../../demo/shooter/storage/options.js';
import { open } from '../../support/ui.ts';
import { loadGame, OPTIONS, openGame, SCORES, SCREENS, savedByVersion1 } from './open-game.ts';

const overflowOf = async (ui) => (await ui.findOverflow({ locales: LANGUAGES })).map(({ message }) => message);

/** Calls `look` on every screen and dialog. The options cannot be read, so that the warning shows. */
async function tour([width, height], look) {
  const ui = await loadGame({ width, height, items: { [SCORES]: savedByVersion1()[SCORES], [OPTIONS]: '?' } });
  await look(ui, 'loading');
  await ui.settle();
  await look(ui, 'start');
  await ui.choose('play');
  Object.assign(ui.game.world, { score: 1_284_250, multiplier: 9, multiplierTimeLeft: 0.5, lives: 6 });
  await ui.advance(5000);
  await look(ui, 'hud');
  await ui.choose('pause');
  await look(ui, 'pause');
  await ui.choose('quit');
  await look(ui, 'quit confirmation');
  await ui.choose('stay', 'options');
  await look(ui, 'options');
  await ui.choose('back', 'continue');
  await ui.loseWith(1_284_250);
  await look(ui, 'name entry');
  await ui.choose('save');
  await look(ui, 'highscore');
  await ui.choose('play');
  await ui.loseWith(0);
  await look(ui, 'game over');
}

describe('every screen', () => {
  it.each([
    [390, 844],
    [844, 390],
    [2560, 1440],
  ])('keeps its layout at %i × %i, and its text fits in both languages', (...size) =>
    tour(size, async (ui, name) => {
      expect(ui.tree()).toMatchSnapshot(name);
      expect(await overflowOf(ui)).toEqual([]);
    }),
  );

  it.each([
    [390, 720],
    [820, 390],
    [820, 480],
  ])('stays within the least room of its layout, %i × %i', (width, height) =>
    tour([width, height], async (ui, name) => {
      const isOutside = ({ x, y, ...size }) => x < 0 || y < 0 || x + size.width > width || y + size.height > height;
      const boxesOf = (element) => [element.getBox(), ...element.getChildren().flatMap(boxesOf)];
      expect(boxesOf(ui.nifty.getCurrentScreen().getRootElement()).filter(isOutside), name).toEqual([]);
      expect(await overflowOf(ui)).toEqual([]);
    }),
  );
});

it('fits every achievement beside the minimap on a phone', async () => {
  const ui = await openGame({ width: 390, height: 844 });
  await ui.choose('play');
  const toasts = ui.nifty.getStateManager().getState(PopupLayerState);
  for (const locale of LANGUAGES) {
    await ui.nifty.setLocale(locale);
    for (const name of Object.keys(ACHIEVEMENTS)) {
      const toast = new AchievementToast(name);
      toasts.addPopup(toast);
      const [x, , width] = ui.box('toast');
      expect(x + width, name).toBeLessThan(ui.element('minimap').getX());
      toasts.removePopup(toast);
      await ui.settle();
    }
  }
});

it('keeps the layout of the panel in the world', async () => {
  const game = new Game({ width: 1280, height: 720 });
  Object.assign(game.world, { score: 1_284_250, kills: 1234, steps: 40_000 });
  const controllers = { Scoreboard: game };
  const ui = await open({ file: 'scoreboard.xml', roots: [SCREENS], width: 300, height: 130, controllers });
  expect(ui.tree()).toMatchSnapshot();
  expect(await overflowOf(ui)).toEqual([]);
});

it.each([
  [2560, 1440, 1, 600],
  [1440, 900, 2, 600],
  [390, 844, 3, 844],
])('leaves a slow %i × %i screen at %i× one canvas pixel for each of the layout', (width, height, ratio, rows) => {
  expect(resolutionFor({ width, height }, ratio, 0) * height).toBeCloseTo(rows);
  expect(resolutionFor({ width, height }, ratio, 1)).toBeCloseTo(Math.min(ratio, 2));
});
