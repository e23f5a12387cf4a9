// Cards that overlap, and that are drawn away from their place in the layout.
import { expect, test } from 'vitest';
import { dragThrough, press } from '../../support/controls.js';
import { showControls } from '../../support/ui.js';

async function show(body) {
  const drops = [];
  const ui = await showControls(`<panel childLayout="absolute" width="100%" height="100%">${body}</panel>`, {
    controller: { drop: (card) => void drops.push(card) },
    width: 800,
    height: 600,
  });
  await ui.settle();
  const focused = () => ui.nifty.getCurrentScreen().getFocusedElement().getId();
  return Object.assign(ui, { drops, focused, card: () => ui.paint().find(({ color }) => color === '#ff0000ff') });
}

const TABLE = `<control name="droppable" x="300" y="100" width="100" height="100" borderRadius="30"><interact onDrop="drop()"/></control>
  <control name="draggable" payload="ace" x="0" y="400" width="50" height="50" offsetX="200" backgroundColor="#f00"/>`;

test.each([
  [290, ['ace']],
  [530, []],
])('a card that is let go at %i lands where its centre is drawn', async (x, drops) => {
  const ui = await show(TABLE);
  dragThrough(ui.pointer, [203, 425], [250, 300], [x, 150]);
  await ui.advance(50);
  ui.pointer.up();
  expect(ui.drops).toEqual(drops);
});

test('keys put it on the middle of the target, whose highlight is as round as that', async () => {
  const ui = await show(TABLE);
  press(ui, 'GamepadA', 'GamepadUp');
  await ui.advance(100);
  expect(ui.card()).toMatchObject({ x: 325, y: 125 });
  expect(ui.paint().find(({ x, width }) => x === 300 && width === 100).radius).toBe(30);
});

test.each([
  ['', 'offsetY="-30"', 190, 70],
  ['offsetY="30"', 'offsetY="0"', 220, 100],
])('one that hover lifts from under the mouse stays up until the mouse leaves (%s)', async (rest, lifted, y, top) => {
  const ui =
    await show(`<panel x="0" y="100" width="100" height="100" visibleToMouse="true" backgroundColor="#f00" ${rest}>
    <when test="\${= SELF.hovered}" ${lifted}/></panel>`);
  ui.pointer.move(50, y);
  for (let frame = 0; frame < 4; frame++) {
    await ui.advance(16);
    expect(ui.card().y).toBe(top);
  }
  ui.pointer.move(50, 300);
  await ui.advance(16);
  expect(ui.card().y).toBe(top + 30);
});

test('arrows go through a fan card by card, and not across it', async () => {
  const cards = [-2, -1, 0, 1, 2].map(
    (at) => `<panel id="c${at + 2}" focusable="true" x="300" y="300" width="116" height="164"
      offsetX="${56 * at}" offsetY="${5 * at * at}" rotation="${7 * at}">
      <when test="\${= SELF.focused}" offsetY="-30" scale="1.15"/></panel>`,
  );
  const ui = await show(cards.join(''));
  const visited = [];
  for (const key of ['Right', 'Right', 'Down', 'Right', 'Right', 'Left']) {
    press(ui, `Gamepad${key}`);
    await ui.advance(16);
    visited.push(ui.focused());
  }
  expect(visited).toEqual(['c1', 'c2', 'c2', 'c3', 'c4', 'c3']);
});

test('in a scroll panel, an arrow reaches a disabled element with a tooltip before it scrolls', async () => {
  const ui = await show(`<control name="scrollPanel" x="0" y="0" width="300" height="200" vertical="false">
    <panel childLayout="horizontal" width="900" height="100">
      <control name="button"/>
      <control id="locked" name="button" enabled="false"><tooltip><text text="why"/></tooltip></control>
    </panel></control>`);
  press(ui, 'ArrowRight');
  expect(ui.focused()).toBe('locked');
});

test('a focused card has a border in its focusColor', async () => {
  const ui = await show('<control name="draggable" x="0" y="0" width="50" height="50" focusColor="#f00"/>');
  expect(ui.card()).toMatchObject({ border: 2, width: 50 });
});
