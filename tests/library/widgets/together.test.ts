// Widgets whose data, place or neighbours change under them.
import { expect, test } from 'vitest';
import { dragThrough, press, SLOT } from '../../support/controls.js';
import { flatten, showControls } from '../../support/ui.js';

async function show(body, controller = {}, options = {}) {
  const setUp = (_, inputs) => {
    for (const name of ['l', 'r', 'u', 'd', 'steer']) inputs.addMapping(name);
    inputs.addMapping('jump', 'Space');
  };
  const ui = await showControls(body, { controller, setUp, ...options });
  await ui.settle();
  return Object.assign(ui, {
    drawn: (text) => ui.paint().find((op) => op.kind === 'text' && op.text === text),
    tip: () => flatten(ui.layout()).find(({ id }) => id === 'tip'),
  });
}

const row = (more = '') =>
  `<panel childLayout="horizontal" width="160" height="40" ${more}><repeat each="\${= slots}" as="item">${SLOT}</repeat></panel>`;
const game = (count = 4, more = {}) => {
  const drops = [];
  const slots = Array.from({ length: count }, (_, index) => ({ index, thing: index ? undefined : { name: 'axe' } }));
  return { drops, slots, fits: () => true, move: (thing, slot) => void drops.push([thing?.name, slot.index]), ...more };
};
const LOG = `<control name="listBox" items="\${= log}" rowHeight="auto" width="100%" height="100">
  <panel height="\${= item.height}" childLayout="vertical"><control name="label" text="\${= item.name}"/></panel>
</control>`;
const logOf = (...heights) => heights.map((height, index) => ({ name: `row${index}`, height }));

test('a second pointer picks up nothing while an item is carried', async () => {
  const data = game();
  data.slots[1].thing = { name: 'ring' };
  const ui = await show(row(), data);
  dragThrough(ui.touch, [20, 20], [60, 20], [100, 20]);
  dragThrough(ui.pointer, [60, 20], [100, 20], [140, 20]);
  await ui.advance(50);
  ui.touch.up();
  ui.pointer.up();
  expect(data.drops).toEqual([['axe', 2]]);
});

test('keys get past a row that is much taller than the list', async () => {
  const ui = await show(LOG, { log: logOf(25, 400, 25) });
  for (let count = 0; count < 5; count++) {
    press(ui, 'GamepadDown');
    await ui.settle();
  }
  expect(ui.texts()).toContain('row2');
});

test.each([
  ['', 1280 - 8],
  ['maxWidth="200"', 200],
])('a tooltip wraps its text at the screen or its limit (%s)', async (more, width) => {
  const ui = await show(
    `<control name="button"><tooltip id="tip" ${more}>
    <control name="label" wrap="true" text="${'a long sentence of words '.repeat(12)}"/></tooltip></control>`,
    {},
    { width: 1280 },
  );
  ui.pointer.move(20, 10);
  await ui.advance(800);
  const [tip, text] = flatten([ui.tip()]);
  expect(tip.width).toBe(width);
  expect(text.lines.length).toBeGreaterThan(1);
  expect(tip.height).toBeGreaterThan(text.height);
});

test.each([
  ['its last row grows', logOf(25, 25, 25), (data) => (data.log[2].height = 150)],
  ['its box shrinks', logOf(25, 25, 25), (data) => (data.height = 50)],
])('a log that showed its end stays there when %s', async (_, log, change) => {
  const data = { log, height: 100 };
  const ui = await show(LOG.replace('height="100"', 'height="${= height}"'), data);
  change(data);
  await ui.advance(50);
  data.log.push({ name: 'last', height: 25 });
  await ui.advance(50);
  expect(ui.texts()).toContain('last');
});

test('a joystick lets go of its old mappings', async () => {
  const data = { names: 'l,r,u,d' };
  const ui = await show('<control name="joystick" mappings="${= names}"/>', data);
  dragThrough(ui.touch, [70, 70], [200, 70]);
  data.names = 'l,steer,u,d';
  await ui.advance(50);
  ui.touch.up();
  await ui.advance(1000);
  expect(ui.inputManager.getValue('r')).toBe(0);
});

test('a joystick lets go of its old value', async () => {
  const first = { move: { x: 0, y: 0 } };
  const data = { unit: first };
  const ui = await show('<control name="joystick" value="${= unit.move}"/>', data);
  dragThrough(ui.touch, [70, 70], [200, 70]);
  data.unit = { move: { x: 0, y: 0 } };
  await ui.advance(50);
  ui.touch.up();
  await ui.advance(1000);
  expect(first.move).toEqual({ x: 0, y: 0 });
});

test('a joystick tilted by a key lets go of its mappings when the game zeroes its value', async () => {
  const data = { move: { x: 0, y: 0 } };
  const ui = await show('<control id="stick" name="joystick" mappings="l,r,u,d" value="${= move}"/>', data);
  ui.element('stick').setFocus();
  press(ui, 'ArrowRight');
  await ui.advance(50);
  data.move = { x: 0, y: 0 };
  await ui.advance(2000);
  expect(ui.inputManager.getValue('r')).toBe(0);
});

test('an item that left the data cannot be dropped after its row scrolled away', async () => {
  const data = game(200);
  const ui = await show(
    `<control name="listBox" items="\${= slots}" columns="4" width="200" height="120" selectionMode="Disabled">${SLOT}</control>
    <text id="probe" text="\${= PAYLOAD ? 'carried' : 'free'}"/>`,
    data,
  );
  dragThrough(ui.pointer, [20, 20], [20, 60]);
  ui.pointer.wheel(0, 1500);
  await ui.advance(500);
  data.slots.shift();
  await ui.advance(100);
  ui.pointer.up();
  expect(data.drops).toEqual([]);
  expect(ui.element('probe').getText()).toBe('free');
});

test('a disabled text field that has a tooltip takes no paste', async () => {
  const ui = await show('<control name="button"/><control name="textfield" enabled="false"><tooltip/></control>');
  press(ui, 'Tab');
  ui.keyboard.paste('pasted');
  await ui.advance(50);
  expect(ui.texts()).not.toContain('pasted');
});

test('an item carried by gamepad in a scaled panel is drawn over its target', async () => {
  const ui = await show(row('scale="2" pivot="0,0"'), game());
  const { x } = ui.drawn('axe');
  press(ui, 'GamepadA', 'GamepadRight', 'GamepadRight');
  await ui.advance(100);
  expect(ui.drawn('axe').x - x).toBeCloseTo(160);
});

test('an item carried by gamepad stays over its target when the slots are sorted', async () => {
  const data = game();
  const ui = await show(row(), data);
  const { x } = ui.drawn('axe');
  press(ui, 'GamepadA', 'GamepadRight', 'GamepadRight');
  data.slots.reverse();
  await ui.advance(100);
  expect(ui.drawn('axe').x - x).toBeCloseTo(40);
});

test('a draggable that follows is drawn under the pointer', async () => {
  const ui = await show(
    `<control name="draggable" payload="loot" follow="\${= place}" width="40" height="40" childLayout="center">
      <control name="label" text="loot"/></control>`,
    { place: { x: 300, y: 200 } },
  );
  dragThrough(ui.pointer, [300, 200], [250, 150], [100, 20]);
  await ui.advance(50);
  expect(ui.drawn('loot').x).toBeLessThan(100);
});

test.each(['pivot="50%,100%" offsetY="-40"', 'scale="2"'])(
  'a clamped follower stays on the screen (%s)',
  async (more) => {
    const ui = await show(
      `<panel follow="\${= goal}" followEdge="clamp" width="40" height="20" backgroundColor="#f00" ${more}/>`,
      { goal: { x: 100, y: -100 } },
    );
    expect(ui.paint().find(({ kind }) => kind === 'rect').y).toBe(0);
  },
);

test('a keyBinding that is not focusable takes the key that it asks for', async () => {
  const ui = await show('<control id="key" name="keyBinding" focusable="false" mapping="jump"/>');
  ui.click('key');
  press(ui, 'j');
  expect(ui.inputManager.getTriggers('jump')).toEqual(['KeyJ']);
  await ui.advance(50);
  expect(ui.tree()).not.toContain('focused');
});

test('a labelled checkbox is a checkbox in the tree', async () => {
  const ui = await show('<control name="checkbox" label="Music"/>');
  expect(ui.tree()).toMatch(/ checkbox .* "Music"/);
});
