import {
  Draggable,
  DraggableDragCanceledEvent,
  DraggableDragStartedEvent,
  Droppable,
  DroppableDroppedEvent,
} from 'pixi-nifty';
import { expect, test } from 'vitest';
import { dragThrough, heard, press } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

const slot = (id, x, content = '') =>
  `<control id="${id}" name="droppable" x="${x}" y="0" width="60" height="60" childClip="true" backgroundColor="#111">${content}</control>`;
const gem = (more = '', content = '') =>
  `<control id="gem" name="draggable" width="40" height="40" backgroundColor="#f00" childLayout="vertical" ${more}>${content}</control>`;

async function showSlots(draggable = gem()) {
  const ui = await showControls(slot('a', 0, draggable) + slot('b', 100) + slot('c', 200), { layout: 'absolute' });
  const log = [];
  const idOf = (control) => control?.element.getId();
  ui.nifty.subscribe('gem', DraggableDragStartedEvent, (_, { source }) => log.push(`from ${idOf(source)}`));
  ui.nifty.subscribe('gem', DraggableDragCanceledEvent, () => log.push('canceled'));
  ui.nifty.subscribe(/./, DroppableDroppedEvent, (id, event) =>
    log.push(`${idOf(event.draggable)} ${idOf(event.source)} to ${id}`),
  );
  return Object.assign(ui, { log });
}
const drawn = (ui) => ui.paint().filter(({ color }) => color === '#ff0000ff');

test.each(['pointer', 'touch'])('follows the %s above all else, and lands in the droppable', async (device) => {
  const ui = await showSlots();
  dragThrough(ui[device], [20, 20], [50, 25], [125, 30]);
  expect(drawn(ui)).toEqual([{ kind: 'rect', x: 115, y: 20, width: 40, height: 40, color: '#ff0000ff' }]);
  expect(ui.paint().at(-2)).toEqual(drawn(ui)[0]);
  expect(ui.element('b#highlight').isVisible()).toBe(true);
  ui[device].up();
  expect(ui.log).toEqual(['from a', 'gem a to b']);
  expect(drawn(ui)).toMatchObject([{ x: 110, y: 10 }]);
  expect(ui.element('b#highlight').isVisible()).toBe(false);
  expect(ui.control('b', Droppable).getDraggable()).toBe(ui.control('gem', Draggable));
  expect(ui.control('a', Droppable).getDraggable()).toBeUndefined();
});

test('is drawn once when what it came from changes during the drag', async () => {
  const ui = await showSlots();
  dragThrough(ui.pointer, [20, 20], [20, 120]);
  ui.paint();
  ui.element('a').setAttribute('backgroundColor', '#222');
  expect(drawn(ui)).toMatchObject([{ x: 10, y: 110 }]);
});

test('a click is no drag', async () => {
  const ui = await showSlots(gem('', '<interact onClick="hit(gem)"/>'));
  dragThrough(ui.pointer, [20, 20], [21, 21]);
  ui.pointer.up();
  expect([ui.log, ui.calls]).toEqual([[], ['gem']]);
});

test.each([
  ['over nothing', '', [20, 200], () => {}],
  ['when it is not for dropping', 'drop="false"', [120, 20], () => {}],
  ['when a filter refuses', '', [120, 20], (ui) => ui.control('b', Droppable).addFilter(() => false)],
  ['over a disabled droppable', '', [120, 20], (ui) => ui.element('b').disable()],
])('goes back %s', async (_, more, to, prepare) => {
  const ui = await showSlots(gem(more));
  prepare(ui);
  dragThrough(ui.pointer, [20, 20], to);
  ui.pointer.up();
  expect(ui.log).toEqual(['from a', 'canceled']);
  expect(drawn(ui)).toMatchObject([{ x: 10, y: 10 }]);
});

test.each([
  ['the pointer is lost', (ui) => ui.pointer.cancel()],
  ['Escape is pressed', (ui) => press(ui, 'Escape')],
  ['its droppable is hidden', (ui) => ui.element('a').hide()],
  ['it is removed', (ui) => ui.element('gem').markForRemoval()],
])('the drag ends when %s', async (_, interrupt) => {
  const ui = await showSlots();
  dragThrough(ui.pointer, [20, 20], [120, 20]);
  interrupt(ui);
  ui.pointer.move(125, 20);
  ui.pointer.up();
  expect(ui.log).toEqual(['from a', 'canceled']);
  expect(ui.paint().filter(({ x }) => x >= 100)).toHaveLength(2);
});

test('without revert it stays where it is let go, by pointer or by keys', async () => {
  const ui = await showControls(gem('revert="false" x="10" y="10"'), { layout: 'absolute' });
  dragThrough(ui.pointer, [20, 20], [120, 70]);
  ui.pointer.up();
  expect(ui.box('gem')).toEqual([110, 60, 40, 40]);
  press(ui, 'Enter', 'ArrowDown', 'ArrowLeft', 'Enter');
  expect(ui.box('gem')).toEqual([94, 76, 40, 40]);
});

test('only its handle drags it', async () => {
  const ui = await showSlots(gem('handle="grip"', '<panel id="grip" height="10"/>'));
  for (const y of [40, 15]) {
    dragThrough(ui.pointer, [20, y], [220, y]);
    ui.pointer.up();
  }
  expect(ui.log).toEqual(['from a', 'gem a to c']);
});

test('a gamepad carries it past a droppable that refuses it', async () => {
  const ui = await showSlots();
  const asked = new Set();
  ui.control('b', Droppable).addFilter((...controls) => !asked.add(controls.map((c) => c.element.getId()).join()));
  press(ui, 'GamepadA', 'GamepadRight');
  expect(drawn(ui)).toMatchObject([{ x: 210, y: 10 }]);
  press(ui, 'GamepadA');
  expect([ui.log, ui.focusedId(), [...asked]]).toEqual([['from a', 'gem a to c'], 'gem', ['a,gem,b']]);
  press(ui, 'GamepadA', 'GamepadLeft', 'GamepadB');
  expect(drawn(ui)).toMatchObject([{ x: 210, y: 10 }]);
});

test('keeps to the pointer under auto scaling', async () => {
  const ui = await showSlots();
  const drops = heard(ui, DroppableDroppedEvent, (_, id) => id);
  ui.nifty.enableAutoScaling(800, 600);
  dragThrough(ui.pointer, [10, 10], [30, 10], [110, 10]);
  expect(drawn(ui)).toMatchObject([{ x: 105, y: 5 }]);
  ui.pointer.up();
  expect(drops).toEqual(['c']);
});

test('goes on showing its item when it leaves the row of a repeat', async () => {
  const row = slot('a', 0, gem('', '<text text="${BIND.item}"/>'));
  const body = `<repeat each="\${BIND.items}">${row}</repeat>${slot('b', 100)}`;
  const ui = await showControls(body, { layout: 'absolute', controller: { items: ['Ruby'] } });
  press(ui, 'Enter', 'ArrowRight', 'Enter');
  await ui.advance(0);
  expect([ui.element('b').contains(ui.element('gem')), ui.texts()]).toEqual([true, ['Ruby']]);
});
