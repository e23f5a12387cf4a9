import { ButtonBuilder, FocusGainedEvent, FocusLostEvent, ListBox, ScrollPanel, TabGroup } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { heard, press } from '../support/controls.ts';
import { showControls } from '../support/ui.ts';

const scrolling = (inside, id = 'scroll') =>
  `<control id="${id}" name="scrollPanel" height="100" horizontal="false"><panel childLayout="vertical" width="300">${inside}</panel></control>`;
const FAR = '<control id="near" name="button"/><panel height="500"/><control id="far" name="button"/>';
const QUIT = '<control id="quit" name="button"><interact onClick="take(quit)"/></control>';
const focusedY = (ui) => ui.nifty.getCurrentScreen().getFocusedElement().getY();

describe('it is scrolled into view', () => {
  test('from defaultFocusElement', async () => {
    expect(focusedY(await showControls(scrolling(FAR), { screen: 'defaultFocusElement="far"' }))).toBe(77);
  });

  test.each([
    ['setFocus', (ui) => ui.element('far').setFocus()],
    ['an element that is disabled', (ui) => ui.element('near').disable()],
    ['an element that is hidden', (ui) => ui.element('near').hide()],
  ])('from %s, through nested panels', async (_, act) => {
    const ui = await showControls(
      scrolling(
        `${FAR.replace(/<control id="far".*/, '')}${scrolling('<panel height="300"/><control id="far" name="button"/>', 'inner')}`,
      ),
    );
    act(ui);
    expect([ui.focusedId(), focusedY(ui)]).toEqual(['far', 77]);
  });

  test('from showPopup', async () => {
    const ui = await showControls('', { head: `<popup id="p" childLayout="vertical">${scrolling(FAR)}</popup>` });
    const popup = ui.nifty.createPopup('p');
    ui.nifty.showPopup(ui.nifty.getCurrentScreen(), popup.getId(), popup.getElementById('far'));
    expect(focusedY(ui)).toBe(77);
  });

  test('but the game may scroll away afterwards', async () => {
    const ui = await showControls(scrolling(FAR));
    ui.element('far').setFocus();
    ui.control('scroll', ScrollPanel).setVerticalPos(0);
    await ui.advance(16);
    expect(ui.control('scroll', ScrollPanel).getVerticalPos()).toBe(0);
  });
});

describe('it is never somewhere dangerous', () => {
  async function showRows(rows, take, more = '') {
    const controller = { rows, taken: [] };
    controller.take = (row) => void [controller.taken.push(row.id ?? row), take?.(row, controller)];
    const ui = await showControls(
      `<panel id="rows" childLayout="vertical" height="200"><repeat each="\${BIND.rows}" key="id">
         <control id="\${BIND.item.id}" name="button" ${more}><interact onClick="take(\${BIND.item})"/></control>
       </repeat></panel>${QUIT}`,
      { controller, head: '<popup id="thanks" childLayout="center"/>' },
    );
    return Object.assign(ui, { controller });
  }
  const rowsOf = (...ids) => ids.map((id) => ({ id, isOnSale: true }));

  test("new choices take it over, at once or after a pause, and Quit doesn't", async () => {
    const ui = await showRows(
      rowsOf('a', 'b'),
      (row, game) => (game.rows = row.id === 'b' ? rowsOf('c', 'd', 'e') : []),
    );
    press(ui, 'ArrowDown', 'Enter');
    await ui.advance(0);
    expect(ui.focusedId()).toBe('c');
    press(ui, 'Enter', 'Enter');
    await ui.advance(2000);
    press(ui, 'Enter');
    ui.controller.rows = rowsOf('f');
    await ui.advance(0);
    expect([ui.focusedId(), ui.controller.taken]).toEqual(['f', ['b', 'c']]);
  });

  test('so do choices that code puts in place of the old ones', async () => {
    const ui = await showRows([]);
    const rows = ui.element('rows');
    rows.add(new ButtonBuilder('old')).setFocus();
    for (const child of rows.getChildren()) child.markForRemoval();
    rows.add(new ButtonBuilder('new'));
    expect(ui.focusedId()).toBe('new');
  });

  test('it stays on a Buy that has disabled itself, also after a popup, and moves on from there', async () => {
    const ui = await showRows(
      rowsOf('a', 'b', 'c'),
      (row) => (row.isOnSale = false),
      'enabled="${BIND.item.isOnSale}"',
    );
    press(ui, 'Tab', 'Enter', 'Enter');
    await ui.advance(1000);
    const id = ui.nifty.createPopup('thanks').getId();
    ui.nifty.showPopup(ui.nifty.getCurrentScreen(), id);
    ui.nifty.closePopup(id);
    press(ui, 'GamepadA');
    expect([ui.focusedId(), ui.controller.taken]).toEqual(['b', ['b']]);
    press(ui, 'Tab');
    expect(ui.focusedId()).toBe('c');
  });

  test.each([
    ['removed', (row, game) => game.rows.splice(game.rows.indexOf(row), 1), ''],
    ['hidden', (row) => (row.isOnSale = false), 'visible="${BIND.item.isOnSale}"'],
  ])('a double press does not buy the row after one that is %s', async (_, take, more) => {
    const ui = await showRows(rowsOf('a', 'b', 'c'), take, more);
    press(ui, 'Tab', 'Enter');
    await ui.advance(100);
    press(ui, 'Enter');
    expect([ui.focusedId(), ui.controller.taken]).toEqual(['c', ['b']]);
    await ui.advance(500);
    press(ui, 'Enter');
    expect(ui.controller.taken).toEqual(['b', 'c']);
  });
});

describe('what is held in a list belongs to the item', () => {
  test.each([
    ['a method', (list) => list.insertItem('new', 0)],
    ['its array', (_, items) => items.unshift('new')],
  ])('the cursor, when %s inserts above it', async (_, insert) => {
    const items = ['a', 'b', 'c'];
    const ui = await showControls('<control id="l" name="listBox" selectionMode="Multiple" items="${BIND.items}"/>', {
      controller: { items },
    });
    press(ui, 'ArrowDown', 'ArrowDown');
    insert(ui.control('l', ListBox), items);
    await ui.advance(0);
    press(ui, 'Enter');
    expect(ui.control('l', ListBox).getSelection()).toEqual(['b']);
  });

  async function showButtons() {
    const items = Array.from({ length: 30 }, (_, index) => `n${index}`);
    const taken = [];
    const ui = await showControls(
      `<control id="l" name="listBox" displayItems="3" items="\${BIND.items}">
         <control name="button" label="\${BIND.item}"><interact onRelease="take(\${BIND.item})"/></control></control>`,
      { controller: { items, take: (item) => void taken.push(item) } },
    );
    return Object.assign(ui, { items, taken });
  }

  test.each([1, 10])('the focus in a row, when %i items come above it', async (count) => {
    const ui = await showButtons();
    ui.clickAt(9, 30);
    ui.items.unshift(...Array.from({ length: count }, (_, index) => `new${index}`));
    await ui.advance(16);
    press(ui, 'Enter');
    expect([ui.taken, focusedY(ui)]).toEqual([['n1', 'n1'], 46]);
  });

  test.each(['pointer', 'touch'])('a press by %s on an item that goes lands on no other', async (device) => {
    const ui = await showButtons();
    ui[device].move(9, 30);
    ui[device].down();
    ui.items.splice(1, 1);
    await ui.advance(16);
    ui[device].up();
    press(ui, 'Enter');
    expect(ui.taken).toEqual([]);
  });
});

describe('tabs', () => {
  const showTabs = (controller) =>
    showControls(
      `<control id="g" name="tabGroup" height="99"><control name="tab" caption="a"/>
         <control name="tab" caption="b" enabled="false"/><control id="c" name="tab" caption="c" visible="\${BIND.hasC}"/>
         <control name="tab" caption="d"/></control>`,
      { controller },
    );
  const opened = (ui) => ui.control('g', TabGroup).getSelectedTab().getCaption();

  test('removing the open one opens one that the player could', async () => {
    const ui = await showTabs({ hasC: false });
    ui.control('g', TabGroup).removeTab(0);
    expect(opened(ui)).toBe('d');
  });

  test('`visible` takes a tab and its button away, and brings them back', async () => {
    const controller = { hasC: false };
    const ui = await showTabs(controller);
    expect([ui.texts(), ui.box('g#tab-button-3')[0]]).toEqual([['a', 'b', 'd'], 200]);
    controller.hasC = true;
    await ui.advance(0);
    expect([ui.texts(), ui.box('g#tab-button-3')[0], ui.element('c').isVisible()]).toEqual([
      ['a', 'b', 'c', 'd'],
      300,
      false,
    ]);
    press(ui, 'PageDown');
    expect([opened(ui), ui.element('c').isVisible()]).toEqual(['c', true]);
    controller.hasC = false;
    await ui.advance(0);
    expect([opened(ui), ui.focusedId()]).toEqual(['d', 'g#tab-button-panel#tab-button-3']);
  });
});

test('gaining and losing it are events', async () => {
  const ui = await showControls(FAR);
  const [gained, lost] = [FocusGainedEvent, FocusLostEvent].map((type) => heard(ui, type, (_, id) => id));
  press(ui, 'Tab');
  expect([gained, lost]).toEqual([['far'], ['near']]);
});
