import { Scrollbar, Slider, TextArea, TextField, TreeBox, TreeItem } from 'pixi-nifty';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dragThrough, press } from '../../support/controls.ts';
import { flatten, showControls } from '../../support/ui.ts';

const within = (direction, body, options) =>
  showControls(`<panel childLayout="vertical" width="100%" layoutDirection="${direction}">${body}</panel>`, options);

const CONTROLS = `<control name="horizontalSlider" id="slider" width="200" initial="20"/>
  <control name="horizontalScrollbar" id="bar" width="200" worldMax="1000"/>
  <control name="tabGroup" height="80"><control name="tab" id="a" caption="A"/><control name="tab" id="b" caption="B"/></control>
  <control name="treeBox" id="tree" displayItems="3" items="\${= root}"/>
  <panel childLayout="horizontal" paddingLeft="10">
    <control name="button" id="first" label="1"/><control name="button" id="second" label="2" marginLeft="5"/></panel>`;
const withTree = () => ({ controller: { root: new TreeItem('', [new TreeItem('Arms', [new TreeItem('Bow')])]) } });

test('mirrored controls are the reflection of the usual ones, part for part', async () => {
  const [usual, mirrored] = await Promise.all(['ltr', 'rtl'].map((way) => within(way, CONTROLS, withTree())));
  const boxes = (ui) => flatten(ui.layout()).filter(({ visible }) => visible);
  expect(boxes(mirrored).map(({ id, x, y, width }) => [id, 400 - x - width, y])).toEqual(
    boxes(usual).map(({ id, x, y }) => [id, x, y]),
  );
});

test('the arrows and the pointer are mirrored with them', async () => {
  const ui = await within('rtl', CONTROLS, withTree());
  ui.control('tree', TreeBox).setFocusItemByIndex(0);
  for (const id of ['slider', 'bar', 'tree', 'first']) {
    ui.element(id).setFocus();
    press(ui, 'ArrowLeft');
  }
  const slider = ui.control('slider', Slider);
  expect([slider.getValue() > 20, ui.control('bar', Scrollbar).getValue() > 0]).toEqual([true, true]);
  expect([ui.texts().includes('Bow'), ui.focusedId()]).toEqual([true, 'second']);
  const thumb = ui.element('slider').findElementById('#position').getBox();
  dragThrough(ui.pointer, [thumb.x + 7, thumb.y + 7], [150, 10], [0, 10]);
  expect(slider.getValue()).toBe(100);
});

test('`locale` follows the language', async () => {
  const ui = await within('locale', '<panel id="p" width="10" height="10"/>');
  expect(ui.box('p')[0]).toBe(0);
  await ui.nifty.setLocale('he');
  expect(ui.box('p')[0]).toBe(390);
});

test('the caret and the selection follow the order on screen', async () => {
  const ui = await showControls('<control name="textfield" id="f" text="ab אבג cd"/>');
  const field = ui.control('f', TextField);
  const caretAt = (index) => {
    field.setCursorPosition(index);
    return ui.element('f').findElementById('#cursor').getBox().x;
  };
  const xs = Array.from({ length: 10 }, (_, index) => caretAt(index));
  // After the whole Hebrew word it stands at that word's left, where it stood before it.
  expect([0, 1, 2, 3, 5, 4, 7, 8, 9].map((index) => xs[index])).toEqual([...new Set(xs)].sort((a, b) => a - b));
  expect(xs[6]).toBe(xs[3]);
  ui.clickAt(xs[4], 10);
  expect(field.getSelection().end).toBe(4);
  const rects = () => ui.paint().filter(({ kind, height, width }) => kind === 'rect' && height === 16 && width > 2);
  field.select(1, 4);
  expect(new Set(rects().map(({ x }) => x))).toEqual(new Set([xs[1], xs[4]]));
});

test('in a paragraph from right to left, the left arrow moves on', async () => {
  const ui = await showControls('<control name="textfield" id="f" text="אבג"/>');
  press(ui, 'Home', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
  expect(ui.control('f', TextField).getSelection().end).toBe(1);
});

test('a text area wraps, and puts its caret, by the spacing of its letters and lines', async () => {
  const ui = await showControls('<control name="textArea" id="a" width="150" height="100"/>');
  const label = ui.element('a').findElementById('#text');
  label.setAttribute('letterSpacing', 5);
  label.setAttribute('lineSpacing', 10);
  ui.type('one two three four five six');
  const { y, height } = ui.element('a').findElementById('#cursor').getBox();
  expect([y, height]).toEqual([ui.paint().findLast(({ text }) => text).y, 16]);
  expect(label.internals.text.width).toBeLessThan(150);
});

test('a keystroke in a long text measures and segments no more than in a short one', async () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  onTestFinished(() => segment.mockRestore());
  const workIn = async (paragraphs) => {
    const ui = await showControls('<control name="textArea" id="a" width="300" height="100"/>');
    ui.control('a', TextArea).setText(`${'word — '.repeat(28)}\n`.repeat(paragraphs));
    press(ui, 'ArrowUp');
    ui.paint();
    const layOut = vi.spyOn(ui.element('a').findElementById('#text').internals.text.font, 'layOut');
    segment.mockClear();
    ui.type('x');
    ui.paint();
    const work = [layOut, segment].map(({ mock }) => mock.calls.reduce((sum, [text]) => sum + text.length, 0));
    layOut.mockRestore();
    return work;
  };
  const short = await workIn(5);
  expect(Math.min(...short)).toBeGreaterThan(0);
  expect(await workIn(500)).toEqual(short);
});
