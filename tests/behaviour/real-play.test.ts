import { DropDown, DroppableDroppedEvent, MessageBox, Scrollbar, ScrollPanel } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { dragThrough, heard, press } from '../support/controls.ts';
import { showControls } from '../support/ui.ts';

const QUIT = '<control id="quit" name="button"><interact onClick="quit()"/></control>';
const names = (count, stem = 'n') => Array.from({ length: count }, (_, index) => `${stem}${index}`);
const scrolling = (body) =>
  `<control id="panel" name="scrollPanel" width="200" height="200" horizontal="false">
     <panel childLayout="vertical" width="170" height="2000">${body}</panel>
   </control>`;
const moved = (offset, body) =>
  `<panel childLayout="vertical"><effect><onActive name="move" mode="toOffset" ${offset}/></effect>${body}</panel>`;

function game(members) {
  const controller = { done: [], quit: () => void controller.done.push('quit'), ...members };
  return controller;
}

describe('a second confirm', () => {
  test('does not reach Quit while the choices of a dialogue are hidden, and the next choices get the focus', async () => {
    const controller = game({
      isAsking: true,
      choices: ['a', 'b'],
      pick(choice) {
        this.done.push(choice);
        this.isAsking = false;
      },
    });
    const ui = await showControls(
      `<panel childLayout="vertical" visible="\${BIND.isAsking}"><repeat each="\${BIND.choices}">
         <control id="\${BIND.item}" name="button"><interact onClick="pick(\${BIND.item})"/></control>
       </repeat></panel>${QUIT}`,
      { controller },
    );
    press(ui, 'Enter');
    await ui.advance(100);
    press(ui, 'Enter');
    Object.assign(controller, { choices: ['c'], isAsking: true });
    await ui.advance(100);
    expect([controller.done, ui.focusedId()]).toEqual([['a'], 'c']);
  });

  test('stays on a Buy that is disabled after its confirmation box', async () => {
    const controller = game({
      canBuy: true,
      async buy() {
        this.canBuy = !(await MessageBox.show(ui.nifty, { message: 'Sure?', buttons: ['Yes'] }));
      },
    });
    const ui = await showControls(
      `<control id="buy" name="button" enabled="\${BIND.canBuy}"><interact onClick="buy()"/></control>${QUIT}`,
      { controller },
    );
    for (let presses = 0; presses < 3; presses++) {
      press(ui, 'Enter');
      await ui.settle();
      await ui.advance(600);
    }
    expect([controller.canBuy, controller.done, ui.focusedId()]).toEqual([false, [], 'buy']);
  });

  test('waits when the first has taken an item out of a list', async () => {
    const controller = game({
      items: ['a', 'b', 'c'],
      chosen: 'a',
      sell() {
        this.done.push(this.chosen);
        this.items = this.items.filter((item) => item !== this.chosen);
      },
    });
    const ui = await showControls(
      '<control name="listBox" items="${BIND.items}" selection="${BIND.chosen}"><interact onClick="sell()"/></control>',
      { controller },
    );
    for (const wait of [100, 600, 0]) {
      press(ui, 'Enter');
      await ui.advance(wait);
    }
    expect(controller.done).toEqual(['a', 'b']);
  });
});

describe('the focus stays in view', () => {
  test('when the display shrinks', async () => {
    const ui = await showControls(
      `<control name="scrollPanel" height="100%" horizontal="false">
         <panel childLayout="vertical" width="200"><panel height="250"/>${QUIT}<panel height="250"/></panel>
       </control>`,
    );
    ui.resize(400, 150);
    await ui.advance(32);
    expect(ui.element('quit').internals.drawnBox.isInView).toBe(true);
  });

  test('when rows come above it, unless the player has scrolled away', async () => {
    const controller = { rows: names(3) };
    const ui = await showControls(
      scrolling('<repeat each="${BIND.rows}"><control id="${BIND.item}" name="button"/></repeat>'),
      { controller },
    );
    const showsAfterMore = async (stem) => {
      controller.rows = [...names(20, stem), ...controller.rows];
      await ui.advance(32);
      return ui.element('n0').internals.drawnBox.isInView;
    };
    expect(await showsAfterMore('a')).toBe(true);
    ui.control('panel', ScrollPanel).setVerticalPos(0);
    await ui.advance(32);
    expect(await showsAfterMore('b')).toBe(false);
  });
});

describe('a drag', () => {
  const GEM = '<control name="draggable" width="30" height="30" backgroundColor="#f00"/>';

  test('out of a list outlasts the scrolling of that list', async () => {
    const ui = await showControls(
      `<control name="listBox" width="150" displayItems="5" horizontal="off" items="\${BIND.items}">
         <control name="draggable" width="100" height="30" childLayout="center"><text text="\${BIND.item}"/></control>
       </control>
       <control name="droppable" height="100"/>`,
      { controller: { items: names(50) } },
    );
    const drops = heard(ui, DroppableDroppedEvent);
    const drawnAt = () => ui.paint().flatMap(({ text, y }) => (text === 'n1' ? y : []));
    dragThrough(ui.pointer, [50, 45], [50, 60], [60, 75]);
    const before = drawnAt();
    for (const pixels of [400, -400, 400]) {
      ui.pointer.wheel(0, pixels);
      await ui.advance(32);
      expect(drawnAt()).toEqual(before);
    }
    ui.pointer.move(50, 200);
    ui.pointer.up();
    expect(drops).toHaveLength(1);
  });

  test('by gamepad goes to where a target is drawn', async () => {
    const ui = await showControls(
      `<control name="droppable" width="50" height="50">${GEM}</control>
       ${moved('offsetX="200"', '<control name="droppable" width="50" height="50"/>')}`,
    );
    press(ui, 'GamepadA', 'GamepadDown');
    expect(ui.paint().find(({ color }) => color === '#ff0000ff').x).toBe(210);
  });

  test('scrolls a panel at its drawn edge', async () => {
    const ui = await showControls(GEM + moved('offsetY="70"', scrolling('<control name="droppable" height="2000"/>')));
    const panel = ui.control('panel', ScrollPanel);
    dragThrough(ui.pointer, [15, 15], [50, 150], [80, 215]);
    await ui.advance(200);
    expect(panel.getVerticalPos()).toBe(0);
    ui.pointer.move(80, 295);
    await ui.advance(200);
    expect(panel.getVerticalPos()).toBeGreaterThan(0);
  });
});

test('an upward swipe that starts on a horizontal scrollbar scrolls what is around it', async () => {
  const ui = await showControls(
    scrolling('<panel height="90"/><control id="bar" name="horizontalScrollbar" worldMax="900"/>'),
  );
  dragThrough(ui.touch, [120, 100], [122, 80], [125, 30]);
  expect(ui.control('bar', Scrollbar).getValue()).toBe(0);
  expect(ui.control('panel', ScrollPanel).getVerticalPos()).toBeGreaterThan(0);
});

test('a comma in a translated item does not split it', async () => {
  const ui = await showControls('<control id="speed" name="dropDown" items="${m.slow}, ${m.fast}"/>', {
    head: '<resourceBundle id="m" filename="m"/>',
    files: { 'm.properties': 'slow=1.5 times\nfast=2.5 times', 'm_de.properties': 'slow=1,5-fach\nfast=2,5-fach' },
  });
  ui.control('speed', DropDown).selectItemByIndex(1);
  await ui.nifty.setLocale('de');
  expect([ui.control('speed', DropDown).getItems(), ui.texts()]).toEqual([['1,5-fach', '2,5-fach'], ['2,5-fach']]);
});
