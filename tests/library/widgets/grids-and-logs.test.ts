import { ListBox } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { press } from '../../support/controls.js';
import { flatten, showControls } from '../../support/ui.js';

const BORDER = 1;

const itemsOf = (count, from = 0) =>
  Array.from({ length: count }, (_, index) => ({ name: `i${from + index}`, height: 20 + ((from + index) % 3) * 15 }));

async function showList(attributes, row, items) {
  const controller = { items };
  const ui = await showControls(
    `<control id="list" name="listBox" items="\${= items}" width="100%" height="200" ${attributes}>
      <panel ${row} childLayout="center"><control name="label" text="\${= item.name}"/></panel>
    </control>`,
    { controller },
  );
  await ui.settle();
  const rows = () => flatten(ui.layout()).find(({ id }) => id?.endsWith('#child-root')).children;
  /** By name, the places of those in view. */
  const places = () =>
    Object.fromEntries(
      rows()
        .filter(({ visible, y, height }) => visible && y + height > 0 && y < 200)
        .map((node) => [flatten([node]).find(({ lines }) => lines).lines[0], [node.x - BORDER, node.y]]),
    );
  const wheel = async (by) => {
    ui.pointer.move(50, 50);
    ui.pointer.wheel(0, by);
    await ui.settle();
  };
  return Object.assign(ui, { controller, rows, places, wheel, list: ui.control('list', ListBox) });
}

describe('a grid', () => {
  const CELL = 'width="60" height="50"';

  test('of 100,000 items has the cells of its view, as many across as fit', async () => {
    const ui = await showList('columns="auto"', CELL, itemsOf(100_000));
    expect(ui.rows()).toHaveLength(30);
    expect(ui.places()).toMatchObject({ i0: [0, 0], i5: [300, 0], i6: [0, 50] });
    await ui.wheel(1e9);
    expect(ui.places().i99999).toEqual([180, 150]);
  });

  test('keeps its items in view when the columns change', async () => {
    const ui = await showList('columns="auto"', CELL, itemsOf(1000));
    await ui.wheel(500);
    ui.resize(220, 300);
    await ui.settle();
    expect(ui.places()).toMatchObject({ i60: [0, 0], i63: [0, 50] });
  });

  test('shares its width among cells that have none', async () => {
    const ui = await showList('columns="4" vertical="off"', 'height="50"', itemsOf(6));
    expect(ui.rows().map(({ x, width }) => [x, width])).toEqual([0, 99, 198, 297, 0, 99].map((x) => [BORDER + x, 99]));
  });

  test('has as many cells as fit at their least width, and leaves no gap', async () => {
    const ui = await showList('columns="auto" vertical="off"', 'minWidth="90" height="50"', itemsOf(5));
    expect(ui.rows().map(({ x, width }) => [x, width])).toEqual([0, 99, 198, 297, 0].map((x) => [BORDER + x, 99]));
  });

  test('without a selection leaves the focus to its controls, in the place of an item that goes', async () => {
    const controller = {
      items: itemsOf(50),
      sell: (item) => void controller.items.splice(controller.items.indexOf(item), 1),
    };
    const ui = await showControls(
      `<control name="listBox" items="\${= items}" columns="4" selectionMode="Disabled" height="100">
        <control name="button" label="\${= item.name}" width="60"><interact onClick="sell(\${= item})"/></control>
      </control>`,
      { controller },
    );
    await ui.settle();
    press(ui, 'GamepadRight', 'GamepadDown', 'GamepadA');
    await ui.advance(16);
    press(ui, 'GamepadA');
    await ui.advance(16);
    expect([controller.items.length, ui.nifty.getCurrentScreen().getFocusedElement().getText()]).toEqual([49, 'i6']);
  });

  test('that is empty neither asks the game about an item nor warns of its image', async () => {
    const ui = await showControls(
      `<control name="listBox" items="\${= items}" columns="4">
        <image filename="icon-\${= item.name}.png" height="20" opacity="\${= wear(item)}"/>
      </control>`,
      { controller: { items: [], wear: (item) => item.wear } },
    );
    await ui.settle();
    expect(ui.takeDiagnostics()).toEqual([]);
  });

  test('is walked in two directions, and clicked', async () => {
    const ui = await showList('columns="5"', CELL, itemsOf(100));
    ui.clickAt(130, 60);
    expect(ui.list.getSelectedIndices()).toEqual([7]);
    press(ui, 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowLeft');
    await ui.settle();
    expect([ui.list.getSelectedIndices(), ui.places().i22]).toEqual([[22], [120, 150]]);
  });

  test('begins on the right when mirrored', async () => {
    const ui = await showList('columns="5" layoutDirection="rtl"', CELL, itemsOf(100));
    expect(ui.places()).toMatchObject({ i0: [338, 0], i1: [278, 0] });
    ui.clickAt(290, 60);
    expect(ui.list.getSelectedIndices()).toEqual([6]);
  });
});

describe('rows of any height', () => {
  const showLog = (items) => showList('rowHeight="auto"', 'height="${= item.height}"', items);
  const tops = (ui) => Object.entries(ui.places()).map(([name, [, y]]) => `${name}@${y}`);

  test('lie end to end, and only those in view exist', async () => {
    const ui = await showLog(itemsOf(100_000));
    expect(tops(ui)).toEqual(['i0@0', 'i1@20', 'i2@55', 'i3@105', 'i4@125', 'i5@160']);
    expect(ui.rows().length).toBeLessThan(10);
    await ui.wheel(1e9);
    expect(tops(ui).slice(-2)).toEqual(['i99998@130', 'i99999@180']);
  });

  test('move by just what is scrolled, while unseen ones are measured', async () => {
    const ui = await showLog(itemsOf(1000));
    await ui.wheel(9000);
    for (const by of [-70, -70, -70, 45, 45, -100]) {
      const before = ui.places();
      await ui.wheel(by);
      const moves = Object.entries(ui.places()).flatMap(([name, [, y]]) => (before[name] ? [before[name][1] - y] : []));
      expect(new Set(moves)).toEqual(new Set([by]));
    }
  });

  test('keep their places when others above are added, removed or resized', async () => {
    const ui = await showLog(itemsOf(1000));
    await ui.wheel(3000);
    const before = ui.places();
    for (const change of [
      (items) => items.unshift(...itemsOf(40, 5000)),
      (items) => items.splice(3, 70),
      (items) => Object.assign(items[0], { height: 500 }),
    ]) {
      change(ui.controller.items);
      await ui.advance(16);
      expect(ui.places()).toEqual(before);
    }
  });

  test('a log stays at its end, until the player scrolls away', async () => {
    const ui = await showLog([]);
    for (const item of itemsOf(30)) {
      ui.controller.items.push(item);
      await ui.advance(16);
    }
    expect(tops(ui).at(-1)).toBe('i29@150');
    await ui.wheel(-60);
    const before = ui.places();
    ui.controller.items.push(...itemsOf(5, 30));
    await ui.advance(16);
    expect(ui.places()).toEqual(before);
  });

  test('the cursor is brought into view', async () => {
    const ui = await showLog(itemsOf(1000));
    press(ui, ...Array(9).fill('GamepadDown'));
    await ui.settle();
    expect(tops(ui).at(-1)).toBe(`i${ui.list.getFocusItemIndex()}@150`);
    press(ui, 'End');
    await ui.settle();
    expect(tops(ui).at(-1)).toBe('i999@180');
  });

  test('plain texts are wrapped', async () => {
    const controller = { lines: ['short', 'a long line '.repeat(12), 'last'] };
    const ui = await showControls(
      '<control name="listBox" items="${= lines}" rowHeight="auto" width="200" height="250"/>',
      {
        controller,
      },
    );
    await ui.settle();
    const [short, long, last] = flatten(ui.layout()).filter(({ lines }) => lines);
    expect([short.lines.length, long.lines.length > 3, last.y]).toEqual([1, true, long.y + long.height]);
  });
});

test('the page keys take the focus from a control in a cell to its like in another', async () => {
  const controller = {
    items: itemsOf(1000),
    hits: [],
    hit: (what, item) => void controller.hits.push(what + item.name),
  };
  const button = (what) =>
    `<control name="button" width="40" height="48"><interact onClick="hit(${what}, \${= item})"/></control>`;
  const ui = await showControls(
    `<control id="list" name="listBox" items="\${= items}" columns="4" width="100%" height="202" selectionMode="Disabled">
      <panel childLayout="horizontal" height="50">${button('use')}${button('sell')}</panel>
    </control>`,
    { controller },
  );
  await ui.settle();
  for (const key of ['ArrowRight', 'PageDown', 'End', 'GamepadLT', 'Home']) {
    press(ui, key);
    await ui.advance(600);
    press(ui, 'Enter');
  }
  expect(controller.hits).toEqual(['selli0', 'selli16', 'selli999', 'selli983', 'selli0']);
});
