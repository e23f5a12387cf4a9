import { Menu, MenuItemActivatedEvent, MessageBox, MessageBoxAnsweredEvent } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { centreOf, heard, press } from '../../support/controls.ts';
import { show, showControls } from '../../support/ui.ts';

const OPENER = '<control id="opener" name="button"/>';

test('a game with the standard controls need not have the styles of their popups', async () => {
  const ui = await show('', { head: '<useControls filename="nifty-default-controls.xml"/>' });
  expect(ui.takeDiagnostics()).toEqual([]);
});

describe('menu', () => {
  const ENTRIES = [
    { text: 'Use', item: 1 },
    { text: 'Sell', item: 2, enabled: false },
    '-',
    { text: '$Drop', item: 3 },
  ];

  test("is filled and shown in Nifty's way, at the pointer and within the screen", async () => {
    const ui = await showControls(OPENER);
    const { nifty } = ui;
    const popup = nifty.createPopup('niftyPopupMenu');
    const menu = popup.findNiftyControl('#menu', Menu);
    const items = heard(ui, MenuItemActivatedEvent, ({ item }) => item);
    menu.setWidth(100);
    menu.addMenuItem('Look', 'icon.png', 'look');
    menu.addMenuItemSeparator();
    menu.addMenuItem('Take', 'take');
    ui.pointer.move(380, 50);
    nifty.showPopup(nifty.getCurrentScreen(), popup.getId());
    await ui.settle();
    expect(ui.box('#menu').slice(0, 3)).toEqual([300, 50, 100]);
    expect(new Set(ui.paint().flatMap(({ kind, x }) => (kind === 'text' ? x : []))).size).toBe(1);
    ui.clickAt(...centreOf(ui, '#separator'));
    ui.clickAt(...centreOf(ui, '#item-1'));
    await ui.settle();
    expect([items, nifty.getTopMostPopup()]).toEqual([['take'], undefined]);
  });

  test('opens below an element, and goes round its enabled items by keys', async () => {
    const ui = await showControls(OPENER);
    const choice = Menu.show(ui.nifty, ENTRIES, ui.element('opener'));
    await ui.settle();
    expect([ui.box('#menu').slice(0, 2), ui.texts()]).toEqual([
      [0, 27],
      ['Use', 'Sell', '$Drop'],
    ]);
    press(ui, 'GamepadDown', 'GamepadDown', 'GamepadUp', 'GamepadA');
    expect([await choice, ui.focusedId()]).toEqual([3, 'opener']);
  });

  test.each([
    ['cancel', (ui) => press(ui, 'Escape')],
    ['a press outside', (ui) => ui.clickAt(390, 290)],
  ])('is dismissed by %s', async (_, dismiss) => {
    const ui = await showControls(OPENER);
    const choice = Menu.show(ui.nifty, ENTRIES);
    await ui.settle();
    dismiss(ui);
    expect([await choice, ui.texts()]).toEqual([undefined, []]);
  });
});

describe('message box', () => {
  test("stands in a screen with Nifty's parameters", async () => {
    const ui = await showControls(
      '<control id="box" name="nifty-messagebox" messageBoxType="ERROR" message="Oh no" buttonCaptions="Yes, No"/>',
      { width: 600 },
    );
    const answers = heard(ui, MessageBoxAnsweredEvent, ({ caption, index }, id) => [id, caption, index]);
    const icon = () => ui.paint().find(({ kind }) => kind === 'image')?.file;
    ui.clickAt(...centreOf(ui, '#button-1'));
    expect([answers, ui.texts(), icon()]).toEqual([
      [['box', 'No', 1]],
      ['Oh no', 'Yes', 'No'],
      'nifty-icons/error.svg',
    ]);
    ui.control('box', MessageBox).setIcon('icon.png');
    await ui.advance(0);
    expect(icon()).toBe('icon.png');
  });

  test('resolves with the answer, gives the focus back and leaves nothing behind', async () => {
    const ui = await showControls(OPENER);
    const answer = MessageBox.show(ui.nifty, { heading: 'Quit?', message: '${x}', buttons: ['Stay', 'Yes, quit'] });
    await ui.settle();
    const popup = ui.nifty.getTopMostPopup();
    expect(ui.texts()).toEqual(['Quit?', '${x}', 'Stay', 'Yes, quit']);
    press(ui, 'ArrowRight', 'Enter');
    await ui.settle();
    expect([await answer, ui.focusedId(), popup.isRemoved()]).toEqual(['Yes, quit', 'opener', true]);
  });

  test('grows with its text', async () => {
    const ui = await showControls('');
    void MessageBox.show(ui.nifty, { message: 'word '.repeat(60) });
    await ui.settle();
    const [, y, , height] = ui.box('#message');
    expect(height).toBeGreaterThan(100);
    expect(ui.element('#buttons').getY()).toBeGreaterThan(y + height);
  });

  test.each([
    ['cancel', (ui) => press(ui, 'GamepadB')],
    ['a change of screen', (ui) => ui.nifty.gotoScreen('start')],
  ])('resolves with nothing after %s', async (_, dismiss) => {
    const ui = await showControls(OPENER);
    const answer = MessageBox.show(ui.nifty, { message: 'Saved' });
    await ui.settle();
    dismiss(ui);
    await ui.settle();
    expect([await answer, ui.texts()]).toEqual([undefined, []]);
  });
});
