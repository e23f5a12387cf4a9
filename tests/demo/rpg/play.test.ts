import { expect, it } from 'vitest';
import { DESKTOP, openGame, PHONE } from './open-game.ts';

const SCREENS = ['bag', 'journal', 'settings', 'shop', 'talk', 'village'];

/** `steer` gets the way to go, as -1, 0 or 1 along each axis. */
async function walkTo(ui, villager, steer) {
  const { game } = ui;
  const along = (gap) => (Math.abs(gap) > 25 ? Math.sign(gap) : 0);
  for (let step = 0; step < 40 && game.neighbour !== villager; step++) {
    steer(along(villager.x - game.hero.x), along(villager.y + 50 - game.hero.y));
    await ui.advance(64);
  }
  steer(0, 0);
  await ui.settle();
  expect(game.neighbour).toBe(villager);
}

it('can be played by gamepad alone', async () => {
  const stored = {};
  const ui = await openGame({ ...DESKTOP, stored });
  const { game, keyboard } = ui;
  const { inventory, journal } = game;
  const press = (buttons) => ui.press(...buttons.split(' ').map((button) => `Gamepad${button}`));
  const tilt = (x, y) => {
    for (const [way, isHeld] of Object.entries({ Left: x < 0, Right: x > 0, Up: y < 0, Down: y > 0 }))
      keyboard[isHeld ? 'down' : 'up'](`LeftStick${way}`);
  };
  /** Choices ignore confirm at first, so that a player who skips the text picks none by accident. */
  const hesitate = () => ui.advance(520);

  await walkTo(ui, game.elder, tilt);
  await press('X');
  expect([ui.screenId(), ui.focusedId()]).toEqual(['talk', 'say-accept']);
  await hesitate();
  await press('A');
  expect(journal.main.next.deed).toBe('moonbell');
  await press('B');
  expect(ui.textOf('tracker')).toContain('Pick moonbells by the pond 0/3');

  await walkTo(ui, game.merchant, tilt);
  await press('X');
  await hesitate();
  await press('A');
  expect([ui.screenId(), ui.focusedId()]).toEqual(['shop', 'buy-potion']);
  await press('A');
  expect([inventory.bag[0].kind, ui.textOf('gold')]).toEqual(['potion', '230 coins']);
  await press('Down A Down');
  await ui.advance(520);
  expect([inventory.bag[0].kind, ui.focusedId()]).toEqual(['helm', 'buy-sword']);
  expect(ui.text()).toContain('470 coins short');
  expect(ui.text()).toContain('Compared with: Bronze Sword');
  await press('RB Down Down A');
  expect(inventory.bag.length).toBe(2001);
  await press('B B');

  await press('Y');
  expect(ui.textOf('chosen')).toContain('Bronze Helm');
  await press('X');
  expect(inventory.worn.head.icon).toBe('helm-bronze');
  await press('RB');
  const weapons = inventory.bag.filter(({ category }) => category === 'weapons');
  expect(ui.textOf('count')).toBe(`${weapons.length} items`);
  await press('A Left A');
  expect(inventory.worn.hand).toBe(weapons[0]);
  await press('B');

  await press('Back Down A');
  expect(journal.tracked.id).toBe('slimes');
  await press('B');

  await press('Start RB Down Down Down Down Down Down Right');
  expect(ui.focusedId()).toBe('gamepad-strike');
  await press('A RT B RT');
  expect(game.hero.abilities[0].wait).toBeGreaterThan(0);
  expect(stored['emberwick.settings']).toContain('GamepadRT');
  expect([...ui.visited].sort()).toEqual(SCREENS);
});

it('can be played by touch alone', async () => {
  const ui = await openGame(PHONE);
  const { game, touch } = ui;
  const { inventory, journal } = game;
  const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  const byId = (id) => centreOf(ui.find((node) => node.id === id));
  const byText = (text) => centreOf(ui.find(({ lines }) => lines?.includes(text)));
  function putDown(point) {
    touch.move(...point);
    touch.down();
  }
  async function tapAt(point) {
    putDown(point);
    touch.up();
    await ui.settle();
  }
  async function walk(villager) {
    const [x, y] = byId('stick');
    putDown([x, y]);
    await walkTo(ui, villager, (across, down) => touch.move(x + 60 * across, y + 60 * down));
    touch.up();
  }

  await ui.choose('cast-mend');
  expect(ui.textOf('health')).toBe('111 / 111');
  await walk(game.elder);
  await ui.choose('talk', 'say-accept', 'say-leave');
  expect(journal.main.next.deed).toBe('moonbell');

  await walk(game.merchant);
  await ui.choose('talk', 'say-trade', 'buy-helm', 'buy-sword');
  expect([inventory.bag.length, ui.textOf('gold')]).toEqual([2001, '95 coins']);
  await ui.choose('close', 'say-leave', 'open-bag');

  const { x, y } = ui.find(({ id }) => id === 'items');
  putDown([x + 30, y + 30]);
  await ui.advance(800);
  expect(ui.text()).toContain('Nothing is worn there');
  touch.move(x + 30, y - 30);
  touch.move(...byId('slot-head'));
  touch.up();
  await ui.settle();
  expect(inventory.worn.head.icon).toBe('helm-bronze');
  await tapAt(byText('Arms'));
  const weapon = inventory.bag.find(({ category }) => category === 'weapons');
  await tapAt([x + 30, y + 30]);
  await ui.choose('act');
  expect(inventory.worn.hand).toBe(weapon);

  await ui.choose('close', 'open-journal');
  await tapAt(byText('A Sticky Business'));
  expect(journal.tracked.id).toBe('slimes');

  await ui.choose('close', 'open-settings');
  await tapAt(byText('Controls'));
  await ui.choose('keyboard-strike');
  expect(ui.textOf('keyboard-strike')).toBe('Press…');
  // Only a key can be bound, so this is the one press that is no finger's.
  await ui.press('q');
  expect(ui.textOf('advice')).toContain('“Blaze”');
  expect([ui.textOf('keyboard-strike'), ui.textOf('keyboard-blaze')]).toEqual(['Q', 'Space']);
  await tapAt(byText('General'));
  await ui.choose('speak-ja', 'close');
  expect(ui.textOf('tracker')).toMatch(/スライム/);
  expect([...ui.visited].sort()).toEqual(SCREENS);
});
