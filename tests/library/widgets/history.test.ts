import { expect, test } from 'vitest';
import { press } from '../../support/controls.js';
import { open, STANDARD } from '../../support/ui.js';

const screen = (id) => `<screen id="${id}"><layer childLayout="vertical">
  <control id="${id}1" name="button"/><control id="${id}2" name="button"/>
</layer></screen>`;

async function showScreens() {
  const xml = `<nifty>${STANDARD}${['start', 'bag', 'map'].map(screen).join('')}<popup id="ask" childLayout="center"/></nifty>`;
  const ui = await open({ xml });
  const after = async (step) => {
    step();
    await ui.settle();
    return ui.focusedId();
  };
  return Object.assign(ui, { after });
}

test.each(['Escape', 'GamepadB'])('%s goes back a screen at a time, to where the focus was', async (key) => {
  const { after, nifty, keyboard } = await showScreens();
  await after(() => keyboard.press('ArrowDown'));
  await after(() => nifty.pushScreen('bag'));
  await after(() => keyboard.press('ArrowDown'));
  expect(await after(() => nifty.pushScreen('map'))).toBe('map1');
  expect(await after(() => keyboard.press(key))).toBe('bag2');
  expect(await after(() => keyboard.press(key))).toBe('start2');
  expect(keyboard.press(key)).toBe(false);
});

test('gotoScreen forgets the history', async () => {
  const { after, nifty } = await showScreens();
  await after(() => nifty.pushScreen('bag'));
  await after(() => nifty.gotoScreen('map'));
  expect(await after(() => nifty.popScreen())).toBe('map1');
});

test('two pushes in one frame are two steps back', async () => {
  const { after, nifty } = await showScreens();
  await after(() => [nifty.pushScreen('bag'), nifty.pushScreen('map')]);
  expect(await after(() => nifty.popScreen())).toBe('bag1');
  expect(await after(() => nifty.popScreen())).toBe('start1');
});

test('cancel does not pop from under a popup', async () => {
  const ui = await showScreens();
  await ui.after(() => ui.nifty.pushScreen('bag'));
  await ui.after(() => ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('ask').getId()));
  await ui.after(() => press(ui, 'Escape'));
  expect(ui.nifty.getCurrentScreen().getScreenId()).toBe('bag');
});
