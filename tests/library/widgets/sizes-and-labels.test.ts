import { ListBox, RadioButton } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { centreOf } from '../../support/controls.js';
import { flatten, showControls } from '../../support/ui.js';

const labelled = (ui, text) => flatten(ui.layout()).find(({ lines }) => lines?.[0] === text);

test("a checkbox's label is bound, and clicks it", async () => {
  const controller = { isOn: false, words: 'Music' };
  const ui = await showControls('<control name="checkbox" label="${= words}" checked="${= isOn}"/>', { controller });
  controller.words = 'Music and sounds';
  await ui.advance(0);
  const { x, y, width } = labelled(ui, 'Music and sounds');
  ui.clickAt(x + width - 2, y + 5);
  expect([x >= 23, controller.isOn]).toEqual([true, true]);
  expect(await ui.findOverflow()).toEqual([]);
});

test("a radio button's label picks it", async () => {
  const ui = await showControls(`<control id="level" name="radioButtonGroup"/>
    <control id="easy" name="radioButton" group="level" label="Easy"/>
    <control id="hard" name="radioButton" group="level" label="Hard"/>`);
  const { x, y } = labelled(ui, 'Hard');
  ui.clickAt(x + 10, y + 5);
  expect(['easy', 'hard'].map((id) => ui.control(id, RadioButton).isActivated())).toEqual([false, true]);
});

test('a button that wraps grows with its lines', async () => {
  const label = 'Tell me more about the old mill by the river';
  const ui = await showControls(`<control id="long" name="button" wrap="true" width="120" label="${label}"/>
    <control id="short" name="button" wrap="true" width="120" label="Bye"/>`);
  expect([ui.box('long')[3] > 50, ui.box('short')[3]]).toEqual([true, 23]);
  expect(await ui.findOverflow()).toEqual([]);
});

test.each(['button', 'checkbox', 'radioButton', 'textfield', 'dropDown', 'horizontalSlider', 'keyBinding'])(
  'one theme value makes a %s high enough for a finger',
  async (name) => {
    const ui = await showControls(`<control id="it" name="${name}"/>`);
    expect(ui.box('it')[3]).toBeLessThan(30);
    ui.nifty.setThemeValues({ controlSize: '44' });
    await ui.advance(0);
    expect(ui.box('it')[3]).toBeGreaterThanOrEqual(44);
  },
);

test("and a list's rows", async () => {
  const controller = { names: ['a', 'b', 'c'] };
  const ui = await showControls('<control id="list" name="listBox" items="${= names}" displayItems="3"/>', {
    controller,
  });
  ui.nifty.setThemeValues({ controlSize: '44' });
  await ui.advance(0);
  ui.clickAt(centreOf(ui, 'list')[0], 80);
  expect(ui.control('list', ListBox).getSelection()).toEqual(['b']);
});
