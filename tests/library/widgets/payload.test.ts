import { Draggable } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { dragThrough, press, SLOT } from '../../support/controls.js';
import { flatten, showControls } from '../../support/ui.js';

/** Three worn slots along the top, the last for rings only, and under them a bag of 4 columns. */
async function showBag() {
  const worn = [{ thing: { name: 'axe' } }, {}, { only: 'ring' }];
  const bag = Array.from({ length: 2000 }, (_, index) => (index % 2 ? {} : { thing: { name: `b${index}` } }));
  const controller = {
    worn,
    bag,
    isCursed: false,
    fits: (item, slot) => !slot.only || slot.only === item.name,
    move(item, to) {
      if (this.isCursed) return;
      const from = [...worn, ...bag].find((slot) => slot.thing === item);
      [from.thing, to.thing] = [to.thing, item];
    },
  };
  const ui = await showControls(
    `<panel childLayout="horizontal" height="40"><repeat each="\${= worn}" as="item">${SLOT}</repeat></panel>
     <control id="bag" name="listBox" items="\${= bag}" columns="4" width="200" height="120" selectionMode="Disabled">${SLOT}</control>`,
    { controller },
  );
  await ui.advance(600);
  const slotOf = (name) => {
    const { x, y } = flatten(ui.layout()).find(({ lines, visible }) => visible && lines?.[0] === name);
    return [Math.floor(x / 40), Math.floor(y / 40)];
  };
  const focusedPayload = () =>
    ui.nifty.getCurrentScreen().getFocusedElement().getNiftyControl(Draggable).getPayload().name;
  const drop = async (pointer, ...points) => {
    dragThrough(pointer, ...points);
    await ui.advance(32);
    pointer.up();
    await ui.advance(32);
  };
  return Object.assign(ui, { controller, slotOf, focusedPayload, drop });
}

test('a drop changes the data, the screen follows, and the focus is on the item', async () => {
  const ui = await showBag();
  await ui.drop(ui.pointer, [20, 20], [40, 20], [60, 20]);
  expect([ui.controller.worn[1].thing.name, ui.slotOf('axe'), ui.focusedPayload()]).toEqual(['axe', [1, 0], 'axe']);
});

test.each([
  ['that the slot does not accept', 100, false],
  ['that the game refuses', 60, true],
])('a drop %s leaves the item where it was', async (_, x, isCursed) => {
  const ui = await showBag();
  ui.controller.isCursed = isCursed;
  await ui.drop(ui.pointer, [20, 20], [40, 20], [x, 20]);
  expect([ui.controller.worn[0].thing.name, ui.slotOf('axe'), ui.focusedPayload()]).toEqual(['axe', [0, 0], 'axe']);
});

test('items swap between a grid and slots outside it', async () => {
  const ui = await showBag();
  await ui.drop(ui.pointer, [100, 60], [60, 40], [20, 20]);
  expect([ui.slotOf('b2'), ui.slotOf('axe'), ui.focusedPayload()]).toEqual([[0, 0], [2, 1], 'b2']);
});

test('a drag outlasts the scrolling of its row out of view', async () => {
  const ui = await showBag();
  dragThrough(ui.pointer, [20, 60], [60, 100]);
  ui.pointer.wheel(0, 4000);
  await ui.advance(500);
  await ui.advance(0);
  ui.pointer.up();
  await ui.advance(32);
  expect([ui.controller.bag[405].thing?.name, ui.controller.bag[0].thing, ui.focusedPayload()]).toEqual([
    'b0',
    undefined,
    'b0',
  ]);
});

test('in a grid a finger scrolls at once, and drags after a hold', async () => {
  const ui = await showBag();
  ui.touch.move(20, 60);
  ui.touch.down();
  await ui.advance(400);
  for (const x of [40, 60]) ui.touch.move(x, 60);
  ui.touch.up();
  await ui.advance(32);
  expect(ui.controller.bag[1].thing?.name).toBe('b0');
  await ui.drop(ui.touch, [20, 140], [20, 120], [20, 60]);
  expect([ui.controller.bag[8].thing.name, ui.texts().includes('b2')]).toEqual(['b8', false]);
});

test('a gamepad carries an item past slots that refuse it, and down a grid beyond the view', async () => {
  const ui = await showBag();
  press(ui, 'GamepadA', 'GamepadRight');
  for (let row = 0; row < 10; row++) {
    press(ui, 'GamepadDown');
    await ui.advance(16);
  }
  press(ui, 'GamepadA');
  await ui.advance(32);
  expect([ui.controller.bag[37].thing?.name, ui.focusedPayload()]).toEqual(['axe', 'axe']);
});

test('cancel puts it back', async () => {
  const ui = await showBag();
  press(ui, 'GamepadA', 'GamepadRight', 'GamepadB');
  await ui.advance(32);
  expect([ui.controller.worn[0].thing.name, ui.slotOf('axe')]).toEqual(['axe', [0, 0]]);
});
