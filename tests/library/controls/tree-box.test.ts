import { TreeBox, TreeItem, TreeItemSelectionChangedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

async function showTree() {
  const sword = new TreeItem('Sword');
  const weapons = new TreeItem('Weapons', [sword, new TreeItem('Bow')]);
  const root = new TreeItem(undefined, [weapons, new TreeItem('Gold')]);
  const ui = await showControls(
    '<control id="t" name="treeBox" displayItems="5" indentWidth="20" items="${BIND.root}"/>',
    { controller: { root } },
  );
  const events = [];
  ui.nifty.subscribe('t', TreeItemSelectionChangedEvent, (_, { selection }) => events.push(selection.join()));
  return Object.assign(ui, { tree: ui.control('t', TreeBox), events, sword, weapons });
}

test('the arrow, or a double click, unfolds an item, and its children are indented', async () => {
  const ui = await showTree();
  expect([ui.texts(), ui.box('t')[3]]).toEqual([['Weapons', 'Gold'], 5 * 24 + 23]);
  ui.clickAt(10, 10);
  await ui.advance(1000);
  const [weapons, sword] = ui.paint().filter(({ kind }) => kind === 'text');
  expect([ui.texts(), sword.x - weapons.x, ui.events]).toEqual([['Weapons', 'Sword', 'Bow', 'Gold'], 20, []]);
  ui.clickAt(200, 10);
  ui.clickAt(200, 10);
  await ui.advance(0);
  expect([ui.texts(), ui.events]).toEqual([['Weapons', 'Gold'], ['Weapons']]);
});

test('right unfolds, and left goes to the parent and then folds it', async () => {
  const ui = await showTree();
  for (const key of ['Down', 'Right', 'Down', 'Left', 'Left']) ui.keyboard.press(`Arrow${key}`);
  expect([ui.events, ui.weapons.isExpanded()]).toEqual([['Weapons', 'Sword', 'Weapons'], false]);
});

test('it follows changes to the tree, and selecting an item unfolds the way to it', async () => {
  const ui = await showTree();
  ui.tree.selectItem(ui.sword);
  for (let index = 0; index < 100_000; index++) ui.weapons.addTreeItem(new TreeItem(index));
  expect([ui.tree.itemCount(), ui.tree.getSelection().join()]).toEqual([100_004, 'Sword']);
  ui.weapons.removeTreeItem(ui.sword);
  await ui.advance(0);
  expect(ui.texts().slice(0, 3)).toEqual(['Weapons', 'Bow', '0']);
  expect(ui.events).toEqual(['Sword', '']);
});

test('an item cannot be put inside itself', () => {
  const inner = new TreeItem('inner');
  const outer = new TreeItem('outer', [inner]);
  expect(() => inner.addTreeItem(outer)).toThrow('inside itself');
});
