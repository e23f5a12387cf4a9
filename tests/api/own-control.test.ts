import { Control, ListBox, PanelBuilder, Slider } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { open, STANDARD, screenXml } from '../support/ui.ts';

/** A game's own control: a ring of rows that turns by one on each click. */
class Carousel extends Control {
  static takesTemplates = true;
  static parameters = {};

  onBind() {
    const { internals } = this.element;
    for (const name of ['Ada', 'Bo', 'Cy']) internals.addRow(this.templates()[0], { name });
  }

  onClick() {
    const { internals } = this.element;
    const [first, ...others] = this.element.getChildren();
    internals.orderChildren([...others, first]);
    for (const [index, row] of this.element.getChildren().entries()) row.internals.holdState('first', index === 0);
  }
}

async function showWith(classes, body, head = '') {
  const ui = await open({ xml: screenXml('') });
  for (const type of classes) ui.nifty.registerControl(type.name, type);
  await ui.nifty.fromXml({ xml: screenXml(body, { head }) });
  await ui.advance(0);
  return ui;
}

function showCarousel() {
  return showWith(
    [Carousel],
    `<control id="ring" name="carousel"><text text="\${BIND.item.name}" height="20" focusable="true">
      <effect><onCustom name="changeColor" customKey="first" color="#f00" neverStopRendering="true"/></effect>
    </text></control><panel id="after" focusable="true"/>`,
    `<controlDefinition name="carousel" controller="Carousel">
      <panel childLayout="vertical" width="100" padding="5" visibleToMouse="true"/>
    </controlDefinition>`,
  );
}

test('a control of a game adds, turns, refills and disposes of rows, and holds a state on one', async () => {
  const ui = await showCarousel();
  expect(ui.texts()).toEqual(['Ada', 'Bo', 'Cy']);
  ui.click('ring');
  expect(ui.paint().map(({ text, color }) => `${text} ${color}`)).toEqual([
    'Bo #ff0000ff',
    'Cy #ffffffff',
    'Ada #ffffffff',
  ]);
  const [first, second] = ui.element('ring').getChildren();
  first.internals.setItem({ name: 'Di' });
  second.internals.dispose();
  expect(ui.texts()).toEqual(['Di', 'Ada']);
});

test('it reads the last layout without causing one, and knows where it and the focus are', async () => {
  const ui = await showCarousel();
  const ring = ui.element('ring');
  const { internals } = ring;
  ring.setWidth(200);
  expect([internals.needsLayout, internals.innerBox]).toEqual([true, { x: 5, y: 5, width: 90, height: 60 }]);
  await ui.advance(0);
  expect([internals.needsLayout, internals.box.width, internals.hasFocusWithin]).toEqual([false, 200, true]);
  internals.moveFocus('previous');
  expect([ui.focusedId(), internals.hasFocusWithin, internals.isOnStage]).toEqual(['after', false, true]);
  ring.markForRemoval();
  expect(internals.isOnStage).toBe(false);
});

test('what a guarded call throws is reported at the control', async () => {
  const ui = await showCarousel();
  expect(ui.element('ring').internals.guard('A price', () => JSON.parse('['))).toBeUndefined();
  expect(ui.takeDiagnostics()).toEqual([expect.stringMatching(/^inline\.xml:3:\d+: error: A price threw: /)]);
});

test("markup reaches the methods that a game adds to a standard control, and none of the library's", async () => {
  class Volume extends Slider {
    mute() {
      this.setValue(0);
    }
  }
  const ui = await showWith(
    [Volume],
    `<control id="volume" name="horizontalSlider" controller="Volume" initial="50"><interact onCancel="mute()"/></control>
    <control id="list" name="listBox" items="a, b"><interact onCancel="clear()"/></control>`,
    STANDARD,
  );
  for (const id of ['volume', 'list']) {
    ui.element(id).setFocus();
    ui.keyboard.press('Escape');
  }
  expect([ui.control('volume', Slider).getValue(), ui.control('list', ListBox).itemCount()]).toEqual([0, 2]);
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('No controller has a method "clear"')]);
});

test('an overridden attribute gets back what code had set, and a row that gains a binding still shows its items', async () => {
  const ui = await showWith([], '<control id="list" name="listBox" width="100" items="a, b"/>', STANDARD);
  const list = ui.element('list');
  list.setWidth(140);
  list.internals.overrideAttribute('width', 0)();
  expect(list.getWidth()).toBe(140);
  list.getElementById('#item').add(new PanelBuilder().visible(() => true));
  list.setAttribute('items', 'c, d');
  expect(ui.texts()).toEqual(['c', 'd']);
});
