import { Console, DropDown, ListBox, Menu, Slider, Tab, TabGroup, TextField } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

async function pressEach(ui, key, times = 1) {
  for (let count = 0; count < times; count++) {
    ui.keyboard.press(key);
    await ui.advance(16);
  }
}

const drawn = (ui, text) => ui.paint().find((op) => op.text === text);

describe('bad numbers', () => {
  test('negative steps and crossed limits are warned of', async () => {
    const ui = await showControls(`<control id="s" name="horizontalSlider" buttonStepSize="-5" initial="50"/>
      <control name="horizontalSlider" min="10" max="0"/>`);
    await pressEach(ui, 'ArrowRight');
    expect(ui.control('s', Slider).getValue()).toBe(75);
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringContaining('buttonStepSize="-5" is not valid: expected a number that is 0 or more'),
      expect.stringContaining('"min" is above "max"'),
    ]);
  });

  test('a slider ignores what is no number', async () => {
    const ui = await showControls('<control id="s" name="horizontalSlider"/>');
    const slider = ui.control('s', Slider);
    slider.setup(Number.NaN, 10, 5, 1, 1);
    slider.setValue(undefined);
    expect([slider.getMin(), slider.getMax(), slider.getValue()]).toEqual([0, 10, 5]);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('"min" cannot be set to NaN')]);
  });

  test('indexes are made whole, and a count of rows is limited', async () => {
    const ui = await showControls(`<control id="f" name="textfield" text="hello"/>
      <control id="l" name="listBox" items="a, b, c" displayItems="1e9" horizontal="off"/>`);
    const [field, list] = [ui.control('f', TextField), ui.control('l', ListBox)];
    field.select(Number.NaN, 1.5);
    list.selectItem('b');
    list.insertItem('x', 1.5);
    expect(field.getSelection()).toEqual({ start: 0, end: 1 });
    expect(list.getSelectedIndices()).toEqual([2]);
    expect(ui.box('l')[3]).toBe(230_000);
  });
});

describe('rows that hold controls', () => {
  async function showRows() {
    const items = Array.from({ length: 50 }, (_, index) => ({ name: `n${index}`, size: 'S' }));
    const ui = await showControls(
      `<control id="l" name="listBox" displayItems="3" horizontal="off" items="\${BIND.items}">
        <panel childLayout="horizontal" height="30">
          <control id="#name" name="textfield" text="\${BIND.item.name}" width="100"/>
          <control id="#size" name="dropDown" items="S, L" selection="\${BIND.item.size}" width="80"/>
        </panel>
      </control>`,
      { controller: { items } },
    );
    return Object.assign(ui, { focusedText: () => ui.nifty.getCurrentScreen().getFocusedElement().getText() });
  }

  test('the d-pad reaches every row, down and up', async () => {
    const ui = await showRows();
    ui.clickAt(60, 10);
    await pressEach(ui, 'GamepadDown', 20);
    expect(ui.focusedText()).toBe('n20');
    await pressEach(ui, 'GamepadUp', 19);
    expect(ui.focusedText()).toBe('n1');
  });

  test.each([
    ['typing', 60],
    ['an open drop-down', 150],
  ])('%s does not carry over to the item that takes the row', async (_, x) => {
    const ui = await showRows();
    ui.clickAt(x, 10);
    const dropDown = ui.control('#size', DropDown);
    ui.control('l', ListBox).showItemByIndex(40);
    await ui.advance(16);
    expect([ui.focusedId(), dropDown.isOpen()]).toEqual(['l', false]);
  });
});

test('a d-pad gets past a long list that has nothing beside it', async () => {
  const ui = await showControls(
    `<control id="above" name="button"/><control id="l" name="listBox" items="\${BIND.items}"/>
    <control id="below" name="button"/>`,
    { controller: { items: Array.from({ length: 1000 }, (_, index) => index) } },
  );
  for (const [key, id] of Object.entries({ GamepadLeft: 'above', GamepadRight: 'below', ArrowRight: 'l' })) {
    ui.element('l').setFocus();
    await pressEach(ui, key);
    expect(ui.focusedId()).toBe(id);
  }
});

test('tab buttons follow tabs that are reordered, or moved to another group', async () => {
  const tab = (id) => `<control id="${id}" name="tab" caption="${id}"/>`;
  const ui = await showControls(`<control id="g" name="tabGroup" height="99">${tab('a')}${tab('b')}</control>
    <control id="h" name="tabGroup" height="99">${tab('z')}</control>`);
  ui.element('b').markForMove(ui.element('g#tab-content-panel'), 0);
  await ui.advance(16);
  expect(ui.texts()).toEqual(['b', 'a', 'z']);
  expect(ui.control('g', TabGroup).getSelectedTabIndex()).toBe(1);
  ui.element('a').markForMove(ui.element('h#tab-content-panel'));
  await ui.advance(16);
  ui.control('g', TabGroup).removeTab(ui.control('z', Tab));
  await ui.advance(16);
  expect(ui.texts()).toEqual(['b', 'z', 'a']);
  expect(['a', 'b', 'z'].map((id) => ui.element(id).isVisible())).toEqual([false, true, true]);
});

test('a window that is held by keys is let go when the focus is taken away', async () => {
  const ui = await showControls('<control id="w" name="window" height="99"/><control id="b" name="button"/>');
  ui.element('w#window-bar').setFocus();
  await pressEach(ui, 'GamepadA');
  ui.click('b');
  await ui.advance(16);
  ui.element('w#window-bar').setFocus();
  await pressEach(ui, 'GamepadDown');
  expect([ui.box('w')[1], ui.focusedId()]).toEqual([0, 'b']);
});

test("a console's errors take the colour of a new theme, and other colours stay", async () => {
  const ui = await showControls('<control id="c" name="nifty-console"/>');
  ui.control('c', Console).outputError('bad');
  ui.control('c', Console).output('mine', '#ff8585');
  await ui.advance(16);
  ui.nifty.setThemeValues({ danger: '#112233' });
  await ui.advance(16);
  expect([drawn(ui, 'bad').color, drawn(ui, 'mine').color]).toEqual(['#112233ff', '#ff8585ff']);
});

test("a field and a window's bar have Nifty's padding, and the caret follows the indent", async () => {
  const ui = await showControls(`<control id="f" name="textfield" width="30" text="123"/>
    <control id="w" name="window" width="200" height="99"/>`);
  ui.control('f', TextField).setCursorPosition(0);
  await ui.advance(16);
  expect([ui.box('f#text')[0], ui.box('w#window-title')[0], ui.box('w#window-close-button')[0]]).toEqual([2, 2, 184]);
  expect(ui.box('f#cursor')[0]).toBe(drawn(ui, '123').x);
});

test('a row style can be aligned to the right or centred', async () => {
  const lines = ['right', 'center'].flatMap((side) => [
    `<text style="nifty-listbox-item" text="x" textHAlign="${side}"/>`,
    `<text style="nifty-listbox-item" text="x" textHAlign="${side}" textIndent="0"/>`,
  ]);
  const [right, flush, centred, plain] = (await showControls(lines.join(''))).paint().filter((op) => op.text);
  expect([flush.x - right.x, plain.x - centred.x]).toEqual([7, 0]);
});

test('a part is styled per instance through a control that only wraps another', async () => {
  const head = `<style id="mine" base="nifty-chat"/>
    <style id="mine#chatBox#scrollpanel"><attributes backgroundColor="#123456"/></style>`;
  const ui = await showControls('<control id="c" name="nifty-chat" style="mine"/>', { head });
  const colorOf = (list) => ui.element(`c#${list}#scrollpanel`).getAttribute('backgroundColor');
  expect([colorOf('chatBox'), colorOf('playerList')]).toEqual(['#123456', undefined]);
});

test('a menu taller than the screen scrolls, by the wheel and with the focus', async () => {
  const ui = await showControls('');
  const entries = Array.from({ length: 40 }, (_, item) => ({ text: `Item ${item}`, item }));
  const answer = Menu.show(ui.nifty, entries, { x: 0, y: 0 });
  await ui.settle();
  ui.keyboard.press('End');
  expect(ui.nifty.getCurrentScreen().getFocusedElement().getBox()).toMatchObject({ y: 270, height: 26 });
  ui.pointer.move(50, 280);
  ui.pointer.wheel(0, -52);
  ui.clickAt(50, 280);
  await ui.settle();
  expect(await answer).toBe(37);
});

test('tabs that arrive late keep a bound selectedIndex', async () => {
  const controller = { page: 1, names: [] };
  const body = `<control id="g" name="tabGroup" selectedIndex="\${BIND.page}">
    <repeat each="\${BIND.names}"><control name="tab" caption="\${BIND.item}"/></repeat></control>`;
  const ui = await showControls(body, { controller });
  controller.names = ['a', 'b', 'c'];
  await ui.settle();
  expect([controller.page, ui.control('g', TabGroup).getSelectedTabIndex()]).toEqual([1, 1]);
});
