import { WindowBuilder, WindowClosedEvent, WindowControl } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { centreOf, dragThrough, heard, press } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

const window = (id, x, more = '', content = '') =>
  `<control id="${id}" name="window" title="${id}" x="${x}" y="20" width="150" height="100" ${more}>${content}</control>`;
const showWindows = (body, options = {}) => showControls(body, { layout: 'absolute', ...options });

test.each(['pointer', 'touch'])('its bar drags it by %s, and its content does not', async (device) => {
  const ui = await showWindows(`<panel x="10" y="10" padding="5" childLayout="absolute">${window('a', 20)}</panel>`);
  dragThrough(ui[device], [60, 45], [70, 50], [160, 95]);
  ui[device].up();
  expect(ui.box('a')).toEqual([135, 85, 150, 100]);
  dragThrough(ui[device], [200, 150], [10, 10]);
  expect(ui.box('a')).toEqual([135, 85, 150, 100]);
});

test.each(['center', 'vertical', 'horizontal'])('moves in a %s layout, and its sibling stays', async (layout) => {
  const ui = await showWindows(`${window('a', 0)}<panel id="other" width="20" height="20"/>`, { layout });
  const [[x, y], other] = [ui.box('a'), ui.box('other')];
  dragThrough(ui.pointer, [x + 30, y + 10], [x + 40, y + 20], [x + 61, y + 47]);
  expect([ui.box('a'), ui.box('other')]).toEqual([[x + 31, y + 37, 150, 100], other]);
});

test('cannot be dragged out of reach', async () => {
  const ui = await showWindows(window('a', 20));
  dragThrough(ui.pointer, [30, 30], [900, -500]);
  expect(ui.box('a').slice(0, 2)).toEqual([360, 0]);
});

test('comes to the front when pressed, focused, shown or added', async () => {
  const ui = await showWindows(window('a', 20, '', '<control name="button"/>') + window('b', 100));
  const titles = () => ui.texts().join('');
  ui.clickAt(...centreOf(ui, 'a'));
  expect(titles()).toBe('ba');
  press(ui, 'Tab');
  expect(titles()).toBe('ab');
  ui.element('a').hide();
  ui.element('a').show();
  expect(titles()).toBe('ba');
  ui.element('layer').add(new WindowBuilder('c', 'c').width(100).height(50));
  expect(titles()).toBe('bac');
});

test('its close button removes it, or hides it', async () => {
  const ui = await showWindows(window('a', 20) + window('b', 200, 'hideOnClose="true"'));
  const closed = heard(ui, WindowClosedEvent, ({ hidden }, id) => `${id} ${hidden}`);
  const [a, b] = [ui.element('a'), ui.element('b')];
  for (const id of ['a', 'b']) ui.clickAt(...centreOf(ui, `${id}#window-close-button`));
  expect(closed).toEqual(['a false', 'b true']);
  expect([a.isRemoved(), b.isRemoved(), b.isVisible()]).toEqual([true, false, false]);
});

test('closing it clears what its visibility is bound to', async () => {
  const controller = { isOpen: true };
  const ui = await showWindows(window('a', 20, 'hideOnClose="true" visible="${BIND.isOpen}"'), { controller });
  ui.control('a', WindowControl).closeWindow();
  await ui.advance(0);
  expect([controller.isOpen, ui.texts()]).toEqual([false, []]);
  controller.isOpen = true;
  await ui.advance(0);
  expect(ui.texts()).toEqual(['a']);
});

test('a gamepad moves and closes it', async () => {
  const ui = await showWindows(window('a', 20, '', '<control id="ok" name="button"/>'));
  expect(ui.focusedId()).toBe('ok');
  press(ui, 'GamepadUp', 'GamepadA', 'GamepadRight', 'GamepadDown', 'GamepadB');
  expect(ui.box('a').slice(0, 2)).toEqual([36, 36]);
  press(ui, 'GamepadRight', 'GamepadA');
  expect(ui.texts()).toEqual([]);
});

test('one with nothing to operate leaves the keys to the game', async () => {
  const ui = await showWindows(window('a', 20, 'closeable="false"'));
  ui.clickAt(...centreOf(ui, 'a#window-close-button'));
  expect([ui.keyboard.press('ArrowLeft'), ui.focusedId(), ui.texts()]).toEqual([false, undefined, ['a']]);
});

test('takes a new title', async () => {
  const ui = await showWindows(window('a', 20));
  const control = ui.control('a', WindowControl);
  control.setTitle('$map');
  expect([control.getTitle(), ...ui.texts()]).toEqual(['$map', '$map']);
});
