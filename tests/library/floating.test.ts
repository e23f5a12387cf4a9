import { DropDown, Menu, MessageBox, ScrollPanel } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { dragThrough, press } from '../support/controls.ts';
import { showControls } from '../support/ui.ts';

const MOVED = '<effect><onActive name="move" mode="toOffset" offsetX="200" offsetY="50"/></effect>';
const hinted = (event, text, more = '') =>
  `<control id="b" name="button" ${more}><interact onClick="hit(b)"/><effect><${event} name="hint" hintText="${text}"/></effect></control>`;
const drawn = (ui, text) => ui.paint().find((op) => op.text === text);
const words = (count) => Array(count).fill('lantern').join(' ');

describe('follows what is drawn', () => {
  test("a drop-down's list, under an effect and scaling", async () => {
    const ui = await showControls(`<control id="d" name="dropDown" items="a, b" width="100">${MOVED}</control>`);
    ui.nifty.enableAutoScaling(800, 600);
    ui.click('d');
    expect(ui.box('#list-panel')).toEqual([200, 73, 100, 46]);
  });

  test('a menu at an element, through a resize', async () => {
    const ui = await showControls('<control id="b" name="button" align="center"/>');
    void Menu.show(ui.nifty, [{ text: 'Use', item: 1 }], ui.element('b'));
    ui.resize(600, 300);
    await ui.advance(0);
    expect(ui.box('#menu').slice(0, 2)).toEqual([250, 27]);
  });

  test('a hint and a list through scrolling, until their element is out of sight', async () => {
    const ui =
      await showControls(`<control id="s" name="scrollPanel" height="150"><panel childLayout="vertical" width="200" height="900">
      <panel height="60"/>${hinted('onFocus', 'Tip')}<control id="d" name="dropDown" items="a"/></panel></control>`);
    const scroll = (y) => ui.control('s', ScrollPanel).setVerticalPos(y);
    await ui.advance(0);
    const { y } = drawn(ui, 'Tip');
    scroll(40);
    expect(drawn(ui, 'Tip').y).toBe(y - 40);
    scroll(400);
    expect(drawn(ui, 'Tip')).toBeUndefined();
    ui.control('d', DropDown).open();
    await ui.advance(0);
    expect(ui.box('#list-panel')[1]).toBe(23);
    scroll(400);
    await ui.advance(0);
    expect(ui.control('d', DropDown).isOpen()).toBe(false);
  });
});

test('a long hint wraps on a phone, and unwraps on a wider screen', async () => {
  const ui = await showControls(hinted('onFocus', words(14)), { width: 390 });
  await ui.advance(0);
  expect([ui.texts().length, await ui.findOverflow()]).toEqual([2, []]);
  ui.resize(900, 300);
  expect(ui.texts()).toEqual([words(14)]);
});

test('a disabled button shows its hint, and no other sign of the pointer', async () => {
  const ui = await showControls(hinted('onHover', 'Too dear', 'enabled="false"'));
  const [before] = ui.paint();
  ui.clickAt(9, 9);
  await ui.advance(200);
  expect([ui.texts(), ui.paint()[0], ui.calls]).toEqual([['Too dear'], before, []]);
});

describe('a message box', () => {
  async function ask(options, size) {
    const ui = await showControls('', size);
    void MessageBox.show(ui.nifty, options);
    await ui.settle();
    return ui;
  }

  test.each([
    [844, 390],
    [320, 480],
  ])('with a long text keeps its button on a %i×%i screen, and scrolls', async (width, height) => {
    const ui = await ask({ heading: 'Terms', message: `${words(160)} end` }, { width, height });
    const [x, y, boxWidth, boxHeight] = ui.box('#messagebox');
    expect([x >= 0, y >= 0, x + boxWidth <= width, y + boxHeight <= height]).toEqual(Array(4).fill(true));
    press(ui, ...Array(30).fill('GamepadDown'));
    const last = ui.paint().find(({ text }) => text?.endsWith('end'));
    expect(last.y + 16).toBeLessThanOrEqual(last.clip.y + last.clip.height);
    ui.resize(width, 2000);
    await ui.advance(0);
    expect(ui.box('#heading')[1]).toBe(ui.box('#messagebox')[1] + 24);
  });

  test('stacks captions that have no room side by side', async () => {
    const ui = await ask({ message: 'Sure?', buttons: ['Speichern und beenden', 'Ohne Speichern beenden', 'Zurück'] });
    expect(await ui.findOverflow()).toEqual([]);
    expect(ui.box('#button-1')[1] - ui.box('#button-0')[1]).toBe(31);
  });
});

test.each([600, 300, 150])('tab buttons in %i px grow and shrink, and never overlap', async (width) => {
  const tabs = ['Ton', 'Bedienungshilfen und Text', 'Bild'].map((text) => `<control name="tab" caption="${text}"/>`);
  const ui = await showControls(`<control name="tabGroup" height="99">${tabs.join('')}</control>`, { width });
  const boxes = [0, 1, 2].map((index) => ui.box(`#tab-button-${index}`));
  const [x, , lastWidth] = boxes[2];
  expect(x + lastWidth).toBeLessThanOrEqual(width);
  expect(boxes[1][2] >= ui.element('#tab-button-1').getTextWidth()).toBe(width > 150);
  expect(boxes[0][2] === 100).toBe(width === 600);
});

test('a dragged window comes back when the display shrinks', async () => {
  const ui = await showControls('<control id="w" name="window" x="0" y="0" width="100" height="80"/>', {
    layout: 'absolute',
    width: 1000,
    height: 800,
  });
  dragThrough(ui.pointer, [20, 10], [820, 610]);
  ui.pointer.up();
  ui.resize(400, 300);
  await ui.advance(0);
  expect(ui.box('w')).toEqual([300, 220, 100, 80]);
});
