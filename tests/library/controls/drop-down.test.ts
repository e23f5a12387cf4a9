import { DropDown, DropDownSelectionChangedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

async function showDropDown(more = 'items="Easy, Normal, Hard"', { top = 0, template = '', ...options } = {}) {
  const ui = await showControls(
    `<panel height="${top}"/><control id="d" name="dropDown" width="200" ${more}>${template}</control>
     <control id="after" name="button" align="right"><interact onClick="hit(after)"/></control>`,
    options,
  );
  const events = [];
  ui.nifty.subscribe('d', DropDownSelectionChangedEvent, (_, { selection }) => events.push(selection));
  return Object.assign(ui, { dropDown: ui.control('d', DropDown), events });
}

test('a click opens the list below, and a click on a row picks it', async () => {
  const ui = await showDropDown();
  expect(ui.texts()).toEqual(['Easy']);
  ui.clickAt(50, 10);
  expect(ui.box('#list-panel')).toEqual([0, 23, 200, 69]);
  ui.clickAt(50, 80);
  await ui.advance(0);
  expect([ui.events, ui.texts(), ui.focusedId()]).toEqual([['Hard'], ['Hard'], 'd']);
});

test('keys move through the open list, confirm picks and cancel does not', async () => {
  const ui = await showDropDown();
  for (const key of ['Enter', 'ArrowDown', 'Escape']) ui.keyboard.press(key);
  expect([ui.events, ui.dropDown.isOpen()]).toEqual([[], false]);
  for (const key of ['A', 'Down', 'Down', 'Down', 'Right', 'Up', 'A']) ui.keyboard.press(`Gamepad${key}`);
  expect([ui.events, ui.focusedId()]).toEqual([['Normal'], 'd']);
  ui.keyboard.press('GamepadDown');
  expect(ui.focusedId()).toBe('after');
});

test.each([
  ['a press outside', (ui) => ui.clickAt(350, 30)],
  ['a press on itself', (ui) => ui.clickAt(50, 10)],
  ['Tab', (ui) => ui.keyboard.press('Tab')],
  ['disabling it', (ui) => ui.element('d').disable()],
])('%s closes the list and does nothing else', async (_, act) => {
  const ui = await showDropDown();
  ui.dropDown.open();
  act(ui);
  await ui.advance(0);
  expect([ui.dropDown.isOpen(), ui.texts(), ui.events, ui.calls]).toEqual([false, ['Easy'], [], []]);
});

test('near the bottom it opens upward, with no more rows than there is room for', async () => {
  const ui = await showDropDown('displayItems="50"', { top: 240 });
  ui.dropDown.addAllItems(Array.from({ length: 100_000 }, (_, index) => index));
  ui.dropDown.selectItem(70_000);
  ui.dropDown.open();
  expect(ui.box('#list-panel')).toEqual([0, 10, 200, 230]);
  ui.clickAt(50, 200);
  expect(ui.events).toEqual([0, 70_000, 69_999]);
});

test('a bound selection waits for its item, and is written back', async () => {
  const controller = { level: 'Hard' };
  const ui = await showDropDown('selection="${BIND.level}"', { controller });
  for (const item of ['Easy', 'Hard']) ui.dropDown.addItem(item);
  expect([ui.dropDown.getSelectedIndex(), controller.level]).toEqual([1, 'Hard']);
  for (const key of ['Enter', 'Home', 'Enter']) ui.keyboard.press(key);
  expect(controller.level).toBe('Easy');
});

test('removing the selected item selects its neighbour, and an empty one does not open', async () => {
  const ui = await showDropDown();
  ui.dropDown.removeItem('Easy');
  ui.dropDown.clear();
  ui.clickAt(50, 10);
  await ui.advance(0);
  expect([ui.events, ui.texts(), ui.dropDown.isOpen()]).toEqual([['Normal', undefined], [], false]);
});

test('a template and a converter serve both the face and the rows', async () => {
  const template = '<panel childLayout="horizontal" height="30"><text/><text text="${BIND.item.length}"/></panel>';
  const ui = await showDropDown('items="a,bb"', { template });
  ui.dropDown.setViewConverter((item) => item.toUpperCase());
  ui.dropDown.open();
  await ui.advance(0);
  expect([ui.texts(), ui.box('#list-panel')[3]]).toEqual([['A', '1', 'A', '1', 'BB', '2'], 60]);
});

test('the list of one drop-down can be styled', async () => {
  const head = `<style id="mine" base="nifty-drop-down"/><style id="mine#list-panel"><attributes padding="5"/></style>
    <style id="mine#list#item"><attributes height="30"/></style>`;
  const ui = await showDropDown('items="a,b" style="mine"', { head, top: 260 });
  ui.dropDown.open();
  expect(ui.box('#list-panel')).toEqual([0, 190, 200, 70]);
});
