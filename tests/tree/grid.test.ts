import { ListBox, PanelBuilder } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { show, showControls } from '../support/ui.ts';

// What Chromium can referee is in browser/layout-equals-chromium.test.ts. This is where grid meets the rest.

const TEXT =
  'font="small.fnt" wrap="true" text="The hangar doors close at dawn. Pilots who miss the last shuttle walk home."';
const grid = (attributes, children) => `<panel id="grid" childLayout="grid" ${attributes}>${children}</panel>`;

test('square slots fill the width, set the height that a Nifty parent sees, and follow a resize', async () => {
  const slots = `${'<panel aspectRatio="1"/>'.repeat(4)}<panel id="fifth" aspectRatio="1"/>`;
  const ui = await show(
    `${grid('gridTemplateColumns="repeat(auto-fill, minmax(80px, 1fr))" gap="8"', slots)}<panel id="below"/>`,
  );
  expect([ui.box('fifth'), ui.box('below')[1]]).toEqual([[0, 102, 94, 94], 196]);
  ui.resize(432, 300);
  expect([ui.box('fifth'), ui.box('below')[1]]).toEqual([[352, 0, 80, 80], 80]);
});

test.each([
  ['directly', `<text ${TEXT}/>`],
  ['in a Nifty layout', `<panel childLayout="vertical"><text ${TEXT}/></panel>`],
  ['in flex', `<panel childLayout="flex" flexDirection="column"><text ${TEXT}/></panel>`],
  ['in another grid', `<panel childLayout="grid"><text ${TEXT}/></panel>`],
])('text that lies %s in a cell wraps at its column, and makes its row', async (_, content) => {
  const alone = await show(`<text ${TEXT} width="200"/>`);
  for (const outer of ['vertical', 'flex']) {
    const body = grid('gridTemplateColumns="1fr 1fr" width="100%"', `${content}<panel id="beside"/>`);
    const ui = await show(`<panel childLayout="${outer}">${body}</panel>`);
    expect([ui.texts(), ui.box('beside')]).toEqual([alone.texts(), [200, 0, 200, 48]]);
  }
});

test('an auto column is as wide as its widest text, and follows a binding, as do the tracks and a repeat', async () => {
  const model = { columns: 'auto 1fr', rows: [{ name: 'a' }, { name: 'b' }] };
  const row = '<text font="small.fnt" text="${BIND.item.name}"/><panel id="bar"/>';
  const ui = await show(grid('gridTemplateColumns="${BIND.columns}"', `<repeat each="\${BIND.rows}">${row}</repeat>`), {
    controller: model,
  });
  const { width } = (await show('<text id="t" font="small.fnt" text="shield"/>')).element('t').getBox();
  model.rows.push({ name: 'shield' });
  await ui.advance(16);
  expect([ui.box('bar'), ui.box('grid')[3]]).toEqual([[width, 0, 400 - width, 16], 48]);
  model.columns = '25% 1fr';
  await ui.advance(16);
  expect(ui.box('bar')).toEqual([100, 0, 300, 16]);
});

test('an image keeps its size, and a badge lies over the cells', async () => {
  const ui = await show(
    grid(
      'height="100" padding="10"',
      '<image id="icon" filename="icon.png"/><panel id="badge" position="absolute" right="2" bottom="3" width="10" aspectRatio="1"/>',
    ),
  );
  const { width, height } = (await show('<image id="icon" filename="icon.png"/>')).element('icon').getBox();
  expect(['icon', 'badge'].map(ui.box)).toEqual([
    [10, 10, width, height],
    [388, 87, 10, 10],
  ]);
});

test('a gamepad moves through its cells, and a finger presses one that an effect has moved', async () => {
  const button = (id) => `<control name="button" id="${id}" width="*"><interact onClick="hit(${id})"/></control>`;
  const moved = '<effect><onActive name="move" mode="toOffset" offsetY="100"/></effect>';
  const ui = await showControls(
    grid('gridTemplateColumns="1fr 1fr"', moved + ['a', 'b', 'c', 'd'].map(button).join('')),
  );
  for (const key of ['GamepadRight', 'GamepadDown', 'GamepadA']) ui.keyboard.press(key);
  ui.touch.move(10, 110);
  ui.touch.down();
  ui.touch.up();
  expect(ui.calls).toEqual(['d', 'a']);
});

test('the rows of a list can be grids', async () => {
  const row = grid(
    'gridTemplateColumns="1fr auto"',
    '<text font="small.fnt" textHAlign="left" text="${BIND.item.name}"/><text id="price" font="small.fnt" text="${BIND.item.price}"/>',
  );
  const ui = await showControls(
    `<control id="list" name="listBox" displayItems="2" horizontal="off" vertical="off">${row}</control>`,
  );
  await ui.advance(0);
  ui.control('list', ListBox).addAllItems([1, 20, 300, 4000].map((price) => ({ name: `Item ${price}`, price })));
  ui.control('list', ListBox).showItemByIndex(3);
  await ui.advance(0);
  const { x, width } = ui.element('#child-root').internals.innerBox;
  const edges = ui
    .element('#child-root')
    .getChildren()
    .map((shown) => shown.getChildren()[1].getBox());
  expect(ui.texts().slice(-4)).toEqual(['Item 300', '300', 'Item 4000', '4000']);
  expect(edges.map((box) => box.x + box.width)).toEqual(edges.map(() => x + width));
});

test.each([
  'gridTemplateColumns="1fr banana"',
  'gridTemplateColumns="repeat(1001, 1px)"',
  'gridTemplateColumns="repeat(auto-fill, 1fr)"',
  'gridTemplateRows="minmax(1fr, 20px)"',
  'gridAutoRows="repeat(2, 1fr"',
  'gridColumn="span 0"',
  'gridRow="1 / 99999"',
  'aspectRatio="0"',
])('%s is warned of, with its place, and left out', async (attribute) => {
  const ui = await show(grid('', `\n<panel id="p" height="10" childLayout="grid"\n  ${attribute}/>`));
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining(`inline.xml:3:3: warning: ${attribute} is not valid`)]);
  expect(ui.box('p')).toEqual([0, 0, 400, 10]);
});

test("what a parent's layout does not read is warned of, unless a control takes it as a parameter", async () => {
  const head = '<controlDefinition name="pair"><text font="small.fnt" text="$left"/></controlDefinition>';
  const ui = await show(
    '<panel gridColumn="2"/><panel childLayout="flex"><panel top="4"/></panel><control name="pair" left="Ada"/>',
    { head },
  );
  expect([ui.texts(), ...ui.takeDiagnostics().map((text) => text.split('warning: ')[1])]).toEqual([
    ['Ada'],
    '"top" does nothing on <panel>: it needs position="absolute".',
    '"gridColumn" does nothing on <panel>: it needs a parent with childLayout="grid".',
  ]);
});

test('many cells, and cells that span all they may, are placed within the limit of rows', async () => {
  const ui = await show(grid('gridTemplateColumns="repeat(4, 10px)" gridAutoRows="1px" gridAutoFlow="dense"', ''));
  const add = (count, builder) => Array.from({ length: count }, () => ui.element('grid').add(builder)).at(-1);
  expect(add(20_000, new PanelBuilder()).getBox()).toEqual({ x: 30, y: 4999, width: 10, height: 1 });
  expect(add(500, new PanelBuilder().gridRow('span 1000')).getY()).toBe(99_000);
});

test('a grid with no width fills a scroll panel, and one on a window is warned of', async () => {
  const grid = 'childLayout="grid" gridTemplateColumns="repeat(auto-fill, 90px)"';
  const ui = await showControls(`
    <control name="scrollPanel" height="100" horizontal="false"><panel id="bag" ${grid}><panel height="20"/></panel></control>
    <control name="window" height="100" ${grid}><panel/></control>`);
  expect(ui.box('bag')).toEqual([0, 0, 377, 20]);
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('arranges the parts of')]);
});
