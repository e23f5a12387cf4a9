import { BaseAppState } from 'pixi-nifty';
import { describe, expect, it } from 'vitest';
import { DebrisState } from '../../../demo/shooter/states/DebrisState.js';
import { ExhibitionState } from '../../../demo/shooter/states/ExhibitionState.js';
import { SoundState } from '../../../demo/shooter/states/SoundState.js';
import { OPTIONS, openGame, profileOn, SCORES, savedByVersion1 } from './open-game.ts';
import { run } from './support.js';

const DEVICES = {
  keyboard: { up: 'ArrowUp', down: 'ArrowDown', right: 'ArrowRight', confirm: 'Enter', cancel: 'Escape' },
  gamepad: { up: 'GamepadUp', down: 'GamepadDown', right: 'GamepadRight', confirm: 'GamepadA', cancel: 'GamepadB' },
};

describe('the states', () => {
  it('follow the screen: stopped, running, paused', async () => {
    class Playing extends BaseAppState {}
    const ui = await openGame({ playing: [new Playing()] });
    const state = (type) => ui.nifty.getStateManager().getState(type);
    const running = () =>
      [ExhibitionState, Playing, SoundState, DebrisState].filter((type) => state(type)?.isEnabled());
    expect(running()).toEqual([ExhibitionState, DebrisState]);
    await ui.choose('play');
    expect(running()).toEqual([Playing, SoundState, DebrisState]);
    await ui.choose('pause');
    expect(running()).toEqual([]);
    await ui.choose('options');
    state(ExhibitionState).fixedUpdate();
    expect(ui.game.world.steps).toBe(0);
    await ui.choose('back', 'quit', 'leave');
    state(ExhibitionState).fixedUpdate();
    expect([ui.screenId(), ui.game.world.steps]).toEqual(['start', 1]);
    await ui.choose('play', 'pause');
    expect(ui.focusedId()).toBe('continue');
  });

  it('play each sound once a frame, and music from the start screen on', async () => {
    const ui = await openGame();
    expect(ui.sounds).toEqual(
      expect.arrayContaining(['sounds/music.wav', 'sounds/screen-in.wav', 'sounds/screen-out.wav']),
    );
    await ui.choose('play');
    ui.sounds.length = 0;
    run(ui.game.world, 11, { firing: true });
    await ui.advance(0);
    expect(ui.sounds.filter((file) => file === 'sounds/shot.wav')).toHaveLength(1);
  });

  it('toast an achievement once, across a screen change', async () => {
    const ui = await openGame();
    await ui.choose('play');
    ui.game.world.kills = 10;
    await ui.settle();
    await ui.choose('pause');
    expect(ui.texts()).toContain('Warming up');
    await ui.advance(5000);
    await ui.choose('continue');
    expect(ui.texts()).not.toContain('Warming up');
    expect(ui.sounds.filter((file) => file === 'sounds/achievement.wav')).toHaveLength(1);
  });
});

it('shows the world on the HUD, and leaves the arrow keys to the ship', async () => {
  const ui = await openGame({ items: { [SCORES]: savedByVersion1()[SCORES] } });
  await ui.choose('play');
  Object.assign(ui.game.world, { score: 4200, multiplier: 7, lives: 2 });
  await ui.advance(0);
  expect(ui.texts()).toEqual(expect.arrayContaining(['4,200', '×7', '1,284,250']));
  expect(ui.element('lives').getChildren()).toHaveLength(2);
  expect(['ArrowUp', 'Space', 'Escape', 'GamepadA'].filter((key) => ui.keyboard.press(key))).toEqual([]);
});

describe.each(Object.entries(DEVICES))('by %s alone', (_, { up, down, right, confirm, cancel }) => {
  it.each([
    [390, 844],
    [1280, 720],
  ])('every option can be changed at %i × %i, and is kept', async (width, height) => {
    const items = {};
    const ui = await openGame({ width, height, items });
    await ui.press(down, down, confirm);
    await ui.press(
      right,
      down,
      right,
      down,
      right,
      confirm,
      down,
      confirm,
      down,
      right,
      down,
      down,
      right,
      up,
      confirm,
    );
    expect(profileOn(items).options.value).toMatchObject({
      soundVolume: 85,
      musicVolume: 55,
      language: 'de',
      shake: false,
      glow: 110,
      gamma: 2.3,
      gammaCorrection: false,
    });
    expect(ui.nifty.getSoundSystem().getMusicVolume()).toBe(0.55);
    expect(ui.texts()).toContain('OPTIONEN');
    await ui.press(down, confirm);
    expect(ui.screenId()).toBe('start');
  });

  it('a game is only given up after a question', async () => {
    const ui = await openGame();
    await ui.choose('play', 'pause');
    await ui.press(down, down, confirm, cancel);
    expect([ui.screenId(), ui.focusedId()]).toEqual(['pause', 'quit']);
    await ui.press(confirm, down, confirm);
    expect(ui.screenId()).toBe('start');
  });
});

describe('the name entry', () => {
  async function reachIt(items) {
    const ui = await openGame({ items });
    await ui.choose('play');
    await ui.loseWith(500);
    return ui;
  }

  it.each(['${CALL.quitGame()}', '\\#f00#'])('shows %s as typed, in the table and in the title', async (name) => {
    const ui = await reachIt({});
    ui.keyboard.type(name);
    await ui.press('Enter');
    expect(ui.texts()).toContain(name);
    await ui.choose('back');
    expect(ui.texts()).toContain(`${name}'s Cool Game`);
  });

  it('is spelt with a gamepad', async () => {
    const ui = await reachIt({});
    await ui.press('GamepadA', 'GamepadUp', 'GamepadA');
    expect(ui.profile.scores.value).toEqual([{ name: 'MonkeyA', points: 500 }]);
    expect(ui.focusedId()).toBe('play');
  });

  it('keeps the score under the last name when it is left empty and cancelled', async () => {
    const ui = await reachIt({ [OPTIONS]: savedByVersion1()[OPTIONS] });
    await ui.press('Backspace', 'Escape');
    expect(ui.profile.scores.value).toEqual([{ name: 'Grace', points: 500 }]);
  });

  it('says so when the score cannot be kept', async () => {
    const ui = await reachIt({ [SCORES]: '{"version":2}' });
    await ui.choose('save');
    expect(ui.texts()).toEqual(expect.arrayContaining(['500', 'Changes last only until you leave this page.']));
  });
});
