import { describe, expect, it } from 'vitest';
import { CHOICES } from '../../../demo/rpg/rules/conversations.js';
import { LANGUAGES } from '../../../demo/rpg/Settings.js';
import { DESKTOP, openGame, PHONE } from './open-game.ts';

/** Calls `look` on every screen and tab, each with as much on it as it ever has. */
async function tour(ui, device, look) {
  const { game, nifty } = ui;
  const controller = () => nifty.getCurrentScreen().getScreenController();
  async function show(name, state = {}) {
    Object.assign(controller(), state);
    await ui.advance(0);
    await look(name);
  }
  async function visit(screen) {
    nifty.gotoScreen(screen);
    await ui.settle();
  }

  if (device === 'touch') ui.tap('cast-mend');
  else ui.keyboard.press('GamepadRB');
  Object.assign(game.hero, { x: game.elder.x, y: game.elder.y + 50 });
  for (const deed of ['meet', 'equip', 'equip']) game.record(deed);
  await show('village');

  await visit('bag');
  await show('bag', { chosen: game.inventory.bag.find(({ icon }) => icon === 'armour-ember') });
  if (device === 'gamepad') {
    ui.keyboard.press('GamepadRight');
    await ui.advance(600);
    await show('tooltip');
  }
  await visit('shop');
  await show('buying');
  await show('selling', { tab: 1, deal: { kind: 'sold', item: game.inventory.worn.hand } });
  await visit('journal');
  await show('journal');
  await visit('settings');
  await show('general settings');
  await show('controls', { tab: 1, conflict: 'interact' });
  nifty.getScreen('talk').getScreenController().finishLine();
  await visit('talk');
  for (const line of Object.keys(CHOICES))
    await show(line === 'greeting' ? 'talk' : undefined, { line, term: 'lantern' });
}

describe.each([
  ['a phone', PHONE, 'touch'],
  ['a desktop', DESKTOP, 'gamepad'],
])('every screen on %s', (_name, size, device) => {
  it.each(LANGUAGES)('keeps its layout, and its text fits, in %s', async (language) => {
    const ui = await openGame({ ...size, language });
    // One mirrored set shows all that the translations add.
    const isKept = language === 'en' || (language === 'ar' && size === PHONE);
    await tour(ui, device, async (name) => {
      expect((await ui.findOverflow()).map(({ message }) => message)).toEqual([]);
      if (name && isKept) expect(ui.tree()).toMatchSnapshot(name);
    });
  });
});
