import { ListBox, ListBoxBuilder, ListBoxSelectionChangedEvent } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { flatten, showControls } from '../../support/ui.js';

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

/** A list of four rows of 23 px at the top left, with a button below. */
async function showList(more = '', { items = numbered(100), template = '', ...options } = {}) {
  const bars = more.includes('horizontal=') ? '' : 'horizontal="off"';
  const ui = await showControls(
    `<control id="list" name="listBox" width="200" displayItems="4" ${bars} ${more}>${template}</control>
     <control id="after" name="button"/>`,
    options,
  );
  const list = ui.control('list', ListBox);
  if (!more.includes('items=')) list.addAllItems(items);
  const events = [];
  ui.nifty.subscribe('list', ListBoxSelectionChangedEvent, (_, { selectionIndices }) => events.push(selectionIndices));
  await ui.advance(0);
  const rows = () => flatten(ui.layout()).find(({ id }) => id?.endsWith('#child-root')).children;
  const shown = () => {
    const [, top, , height] = ui.box('list#scrollpanel');
    const inView = rows().filter((row) => row.visible && row.y + row.height > top && row.y < top + height);
    return flatten(inView).flatMap(({ lines }) => lines ?? []);
  };
  return Object.assign(ui, { list, events, rows, shown });
}

describe('rows', () => {
  test('only those in view exist, and the wheel scrolls by pixels', async () => {
    const ui = await showList('', { items: numbered(100_000) });
    ui.pointer.move(50, 50);
    ui.pointer.wheel(0, 50);
    expect(ui.shown()).toEqual(['row 2', 'row 3', 'row 4', 'row 5', 'row 6']);
    expect(ui.rows().map(({ y }) => y)).toEqual([-4, 19, 42, 65, 88]);
    ui.pointer.wheel(0, 1e9);
    expect(ui.shown()).toEqual(['row 99996', 'row 99997', 'row 99998', 'row 99999']);
  });

  test('scrolling converts only the rows that come into view, and adding items converts none', async () => {
    const ui = await showList();
    const converted = [];
    ui.list.setViewConverter((item) => void converted.push(item));
    for (const item of numbered(1000)) ui.list.addItem(item);
    expect(converted).toEqual([]);
    ui.pointer.move(50, 50);
    converted.length = 0;
    ui.pointer.wheel(0, 23);
    ui.pointer.wheel(0, 5);
    ui.pointer.wheel(0, -28);
    await ui.advance(100);
    expect(converted).toEqual(['row 5', 'row 0']);
  });

  test('a list with a height shows what fits, and follows a resize', async () => {
    const ui = await showList('height="46"', { items: numbered(6) });
    ui.list.showItemByIndex(5);
    expect(ui.shown()).toEqual(['row 4', 'row 5']);
    ui.element('list').setHeight(200);
    expect(ui.shown()).toEqual(numbered(6));
    ui.element('list').setHeight(undefined);
    expect([ui.box('list')[3], ui.list.getDisplayItemCount()]).toEqual([92, 4]);
  });

  test('item text is plain', async () => {
    const ui = await showList('', { items: ['${PROP.x} \\#f00#red', 'two\nlines', 7] });
    expect(ui.shown()).toEqual(['${PROP.x} \\#f00#red', 'two lines', '7']);
  });

  test('a template binds to its item, and sets the height of the rows', async () => {
    const items = numbered(50).map((name, score) => ({ name, score }));
    const template = `<panel childLayout="horizontal" height="40">
      <text text="\${BIND.item.name}"/><text text="\${BIND.item.score}"/></panel>`;
    const ui = await showList('', { items, template });
    expect(ui.box('list')[3]).toBe(160);
    ui.pointer.move(50, 50);
    ui.pointer.wheel(0, 400);
    expect(ui.shown().slice(0, 2)).toEqual(['row 10', '10']);
    items[10].score = 99;
    await ui.advance(0);
    expect(ui.shown()[1]).toBe('99');
    ui.clickAt(150, 50);
    expect(ui.list.getSelection()).toEqual([items[11]]);
  });

  test("Nifty's templates and item styles work as they are", async () => {
    const head = `<style id="old" base="nifty-label"><interact onClick="listBoxItemClicked()"/>
      <effect><onCustom customKey="select" name="colorBar" color="#f00" neverStopRendering="true"/></effect></style>`;
    const template =
      '<control name="label" style="old" controller="de.lessvoid.nifty.controls.listbox.ListBoxItemController"/>';
    const ui = await showList('selection="Multiple" viewConverterClass="a.B"', { head, template });
    const bars = () => ui.paint().flatMap((op) => (op.color === '#ff0000ff' ? [op.y] : []));
    ui.clickAt(50, 5);
    ui.clickAt(50, 30);
    ui.element('list').hide();
    ui.element('list').show();
    await ui.advance(5000);
    expect(bars()).toEqual([23]);
    ui.pointer.wheel(0, 92);
    await ui.advance(0);
    expect(bars()).toEqual([]);
  });

  test('a style reaches the rows and scrollbars of one list', async () => {
    const head = `<style id="mine" base="nifty-listbox"/><style id="mine#item"><attributes height="30"/></style>
      <style id="mine#vertical-scrollbar#position"><attributes width="11"/></style>`;
    const ui = await showList('', { head });
    ui.element('list').setStyle('mine');
    expect([ui.box('list')[3], ui.box('list#vertical-scrollbar#position')[2]]).toEqual([120, 11]);
  });
});

describe('scrolling', () => {
  test('a finger drags and flings it without selecting, and a tap selects', async () => {
    const ui = await showList();
    ui.touch.move(50, 80);
    ui.touch.down();
    for (const y of [60, 40, 11]) {
      await ui.advance(16);
      ui.touch.move(50, y);
    }
    expect(ui.shown()[0]).toBe('row 3');
    ui.touch.up();
    await ui.advance(3000);
    expect(Number(ui.shown()[0].slice(4))).toBeGreaterThan(10);
    expect(ui.events).toEqual([]);
    ui.touch.down();
    ui.touch.up();
    expect(ui.events).toHaveLength(1);
  });

  test('optional bars come and go with the items, and then work', async () => {
    const ui = await showList('horizontal="optional" vertical="optional"', { items: ['a'] });
    expect(ui.box('list#scrollpanel')).toEqual([0, 0, 200, 92]);
    ui.list.addAllItems(['wide '.repeat(20), ...numbered(9)]);
    expect([ui.box('list#scrollpanel'), ui.box('list')[3]]).toEqual([[0, 0, 177, 92], 115]);
    ui.clickAt(190, 80);
    ui.clickAt(165, 100);
    expect([ui.shown()[1], ui.rows()[0].x, ui.focusedId()]).toEqual(['row 0', -22, 'list']);
    ui.list.clear();
    expect([ui.box('list#scrollpanel'), ui.shown()]).toEqual([[0, 0, 200, 92], []]);
  });
});

describe('selection', () => {
  test('a click selects, and a second deselects unless a selection is forced', async () => {
    const ui = await showList();
    for (const y of [30, 50, 50]) ui.clickAt(50, y);
    ui.list.changeSelectionMode('Single', true);
    ui.clickAt(50, 5);
    expect(ui.events).toEqual([[1], [2], [], [0]]);
  });

  test('with Multiple, clicks and confirm toggle, and Shift selects a span', async () => {
    const ui = await showList('selectionMode="Multiple"');
    ui.clickAt(50, 5);
    ui.pointer.move(50, 50);
    ui.pointer.down('primary', { shift: true });
    ui.pointer.up();
    for (const key of ['ArrowUp', 'Space']) ui.keyboard.press(key);
    expect(ui.events).toEqual([[0], [0, 1, 2], [0, 2]]);
  });

  test('with Disabled, nothing is selected', async () => {
    const ui = await showList('selectionMode="Disabled"');
    ui.clickAt(50, 5);
    ui.keyboard.press('End');
    expect([ui.events, ui.shown().at(-1)]).toEqual([[], 'row 99']);
  });

  test('keys select and scroll', async () => {
    const ui = await showList();
    for (const key of ['ArrowDown', 'ArrowDown', 'PageDown', 'End']) ui.keyboard.press(key);
    expect([ui.events, ui.shown().at(-1)]).toEqual([[[0], [1], [5], [99]], 'row 99']);
  });

  test('keys go on from the selected item after the items have moved', async () => {
    const ui = await showList('', { items: ['c', 'd', 'a', 'b'] });
    ui.keyboard.press('ArrowDown');
    await ui.advance(0);
    ui.list.sortAllItems();
    ui.keyboard.press('ArrowDown');
    expect(ui.events).toEqual([[0], [3]]);
  });

  test('a d-pad selects with A, and leaves the list without changing that', async () => {
    const ui = await showList('', { items: numbered(3) });
    for (const key of ['Down', 'A', 'Down', 'Down', 'Down']) ui.keyboard.press(`Gamepad${key}`);
    expect([ui.list.getSelection(), ui.focusedId()]).toEqual([['row 0'], 'after']);
  });

  test('it keeps its item, even one of two alike, while others come and go', async () => {
    const ui = await showList('', { items: ['b', 'c', 'b'] });
    ui.list.selectItemByIndex(2);
    ui.list.insertItem('a', 0);
    ui.list.removeItem('b');
    expect(ui.list.getSelectedIndices()).toEqual([2]);
    ui.list.sortAllItems();
    expect([ui.list.getSelectedIndices(), ui.shown()]).toEqual([[1], ['a', 'b', 'c']]);
    ui.list.removeAllItems(['a', 'b']);
    ui.list.removeItem('absent');
    expect([ui.events, ui.list.getItems()]).toEqual([[[2], []], ['c']]);
  });
});

describe('bindings', () => {
  const bound = 'items="${BIND.names}" selection="${BIND.chosen}"';

  test('items follow an array that changes in place or is replaced', async () => {
    const controller = { names: ['a', 'b'], chosen: 'b' };
    const ui = await showList(bound, { controller });
    for (const [change, shown, indices] of [
      [() => controller.names.unshift('c'), ['c', 'a', 'b'], [2]],
      [() => controller.names.reverse(), ['b', 'a', 'c'], [0]],
      [() => controller.names.splice(1, 1, 'x'), ['b', 'x', 'c'], [0]],
      [() => Object.assign(controller, { names: ['y', 'z'], chosen: 'z' }), ['y', 'z'], [1]],
    ]) {
      change();
      await ui.advance(0);
      expect([ui.shown(), ui.list.getSelectedIndices()]).toEqual([shown, indices]);
    }
  });

  test('the selection binds both ways, and is scrolled to', async () => {
    const controller = { names: numbered(100), chosen: 'row 50' };
    const ui = await showList(bound, { controller });
    expect(ui.shown()).toEqual(['row 47', 'row 48', 'row 49', 'row 50']);
    ui.clickAt(50, 5);
    expect(controller.chosen).toBe('row 47');
  });

  test('a multiple selection is an array', async () => {
    const controller = { names: ['a', 'b', 'c'], chosen: ['c'] };
    const ui = await showList(`${bound} selectionMode="Multiple"`, { controller });
    ui.clickAt(50, 5);
    expect(controller.chosen).toEqual(['a', 'c']);
    controller.chosen.push('b');
    await ui.advance(0);
    expect(ui.list.getSelection()).toEqual(['a', 'b', 'c']);
  });

  test('a builder binds with functions', async () => {
    const ui = await showControls('');
    const names = ['a', 'b'];
    const element = new ListBoxBuilder('list')
      .items(() => names)
      .forceSelection()
      .build(ui.element('layer'));
    names.shift();
    await ui.advance(0);
    expect([ui.texts(), element.getNiftyControl(ListBox).getSelection()]).toEqual([['b'], ['b']]);
  });

  test('items that are no array are reported', async () => {
    const ui = await showList('items="${BIND.names}"', { controller: { names: 7 } });
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('"items" does not lead to an array')]);
  });
});
