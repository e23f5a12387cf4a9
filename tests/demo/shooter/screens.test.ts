import { BaseAppState } from 'pixi-nifty';
import { describe, expect, it } from 'vitest';
import { DebrisState } from '../../../demo/shooter/states/DebrisState.js';
import { ExhibitionState } from '../../../demo/shooter/states/ExhibitionState.js';
import { SoundState } from '../../../demo/shooter/states/SoundState.js';
import { open } from '../../support/ui.ts';
import { OPTIONS, openGame, profileOn, SCORES, SCREENS, savedByVersion1 } from './open-game.ts';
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

describe('the HUD', () => {
  it('gives the hint for the last device used, for six seconds', async () => {
    const ui = await openGame();
    const hints = () => ui.texts().flatMap((text) => /^WASD|^Left thumb/.exec(text) ?? []);
    await ui.choose('play');
    expect(hints()).toEqual(['WASD']);
    ui.touch.down();
    await ui.advance(0);
    expect(hints()).toEqual(['Left thumb']);
    ui.game.world.steps = 6 * 60 + 1;
    await ui.settle();
    expect(hints()).toEqual([]);
  });

  it.each([
    ['multiplier', ({ text }) => text?.startsWith('×')],
    ['lives', (op) => Object.values(op).includes('images/ship.svg')],
  ])('flashes a change of the %s, but not a new game', async (name, isMark) => {
    const ui = await openGame();
    const left = async () => {
      await ui.advance(0);
      await ui.advance(50);
      return ui.paint().find(isMark).x;
    };
    await ui.choose('play');
    const atRest = await left();
    ui.game.world[name]++;
    expect(await left()).toBeLessThan(atRest);
    await ui.choose('pause', 'quit', 'leave');
    ui.click('play');
    while (ui.screenId() !== 'hud') await ui.advance(16);
    expect(await left()).toBe(atRest);
  });

  it('refills the multiplier bar smoothly, and keeps up as it drains', async () => {
    const ui = await openGame();
    await ui.choose('play');
    const [, track] = ui.element('multiplier').getParent().getChildren();
    const fill = () => track.getChildren()[0].getWidth() / track.getWidth();
    const { world } = ui.game;
    world.multiplierTimeLeft = 1;
    await ui.advance(0);
    await ui.advance(40);
    expect(fill()).toBeCloseTo(0.5, 1);
    for (let step = 0; step < 60; step++) {
      run(world, 1);
      await ui.advance(16);
    }
    expect(Math.abs(fill() - world.multiplierTimeLeft)).toBeLessThan(0.06);
  });
});

it.each([
  ['en', 1, '1 KILL'],
  ['en', 1234, '1,234 KILLS'],
  ['de', 1234, '1.234 TREFFER'],
])('counts kills in the world in %s: %i as %s', async (locale, kills, expected) => {
  const controllers = { Scoreboard: { world: { score: 0, kills, seconds: 65 } } };
  const ui = await open({ file: 'scoreboard.xml', roots: [SCREENS], controllers });
  await ui.nifty.setLocale(locale);
  await ui.settle();
  expect(ui.element('tally').getText()).toBe(`${expected}  ·  1:05`);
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
