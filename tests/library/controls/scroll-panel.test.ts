import { ScrollPanel, ScrollPanelChangedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

/** The viewport is 177×77 with both bars. */
async function showPanel(more = '', content = '<panel id="content" width="500" height="400"/>') {
  const ui = await showControls(
    `<control id="p" name="scrollPanel" width="200" height="100" ${more}>${content}</control><control id="after" name="button"/>`,
  );
  return Object.assign(ui, { panel: ui.control('p', ScrollPanel), at: () => ui.box('content').slice(0, 2) });
}

test('wheel, buttons and thumb scroll it, within its limits', async () => {
  const ui = await showPanel('stepSizeX="10"');
  const events = [];
  ui.nifty.subscribe('p', ScrollPanelChangedEvent, (_, { x, y }) => events.push([x, y]));
  ui.clickAt(165, 90);
  ui.pointer.move(190, 28);
  ui.pointer.down();
  ui.pointer.move(190, 200);
  ui.pointer.up();
  ui.pointer.move(50, 50);
  ui.pointer.wheel(0, -23);
  expect(events).toEqual([
    [10, 0],
    [10, 323],
    [10, 300],
  ]);
  expect(ui.at()).toEqual([-10, -300]);
});

test('its limits follow a resize of either the panel or the content', async () => {
  const ui = await showPanel();
  ui.panel.setVerticalPos(Number.POSITIVE_INFINITY);
  ui.element('p').setHeight(200);
  expect(ui.panel.getVerticalPos()).toBe(223);
  ui.element('content').setHeight(50);
  expect(ui.at()).toEqual([0, 0]);
});

test('optional bars show only while they are needed', async () => {
  const ui = await showPanel('horizontal="optional" vertical="optional"');
  const viewWith = (width, height) => {
    ui.element('content').setWidth(width);
    ui.element('content').setHeight(height);
    return ui.box('p#scrollpanel').slice(2);
  };
  expect(viewWith(200, 100)).toEqual([200, 100]);
  expect(viewWith(100, 101)).toEqual([177, 100]);
  expect(viewWith(190, 101)).toEqual([177, 77]);
});

test('with nothing inside to focus, it takes the focus itself, and lets go at the end', async () => {
  const ui = await showPanel('horizontal="false" stepSizeY="200"');
  ui.element('after').setFocus();
  for (const key of ['Up', 'Down', 'Right', 'Down']) ui.keyboard.press(`Gamepad${key}`);
  expect([ui.at(), ui.focusedId()]).toEqual([[0, -300], 'p#scrollpanel']);
  ui.keyboard.press('GamepadDown');
  expect(ui.focusedId()).toBe('after');
});

test('the focus is scrolled into view, and keys reach what lies past the last control', async () => {
  const ui = await showPanel(
    'horizontal="false"',
    `<panel id="content" childLayout="vertical">
      <control name="button"/><panel height="200"/><control id="second" name="button"/><panel height="30"/></panel>`,
  );
  ui.keyboard.press('ArrowDown');
  expect([ui.focusedId(), ui.at()[1]]).toEqual(['second', -146]);
  ui.keyboard.press('ArrowDown');
  expect([ui.focusedId(), ui.at()[1]]).toEqual(['second', -169]);
});

test('autoScroll follows content that grows, and leaves the player free in between', async () => {
  const ui = await showPanel('autoScroll="bottom"');
  ui.pointer.move(50, 50);
  ui.pointer.wheel(0, -100);
  expect(ui.panel.getVerticalPos()).toBe(223);
  ui.element('content').setHeight(500);
  expect(ui.panel.getVerticalPos()).toBe(423);
});

test('a list inside scrolls first, and then hands the wheel on', async () => {
  const ui = await showPanel(
    '',
    '<panel id="content" childLayout="vertical" width="150" height="400"><control name="listBox" items="a,b,c"/></panel>',
  );
  ui.pointer.move(50, 10);
  ui.pointer.wheel(0, 30);
  expect(ui.at()).toEqual([0, 0]);
  ui.pointer.wheel(0, 30);
  expect(ui.at()).toEqual([0, -30]);
});

test('a second child is reported', async () => {
  const ui = await showPanel('', '<panel/><panel/>');
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('scrolls one child')]);
});
