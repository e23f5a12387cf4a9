import { expect, test, vi } from 'vitest';
import { collectGarbage } from '../support/garbage.ts';

test('every Yoga node is freed', async () => {
  const nodes = { made: 0, alive: 0 };
  // Yoga loads once for each copy of the modules, so this test takes a copy of its own.
  vi.resetModules();
  vi.doMock('yoga-layout/load', async (importOriginal) => {
    const original = await importOriginal();
    const loadYoga = async () => {
      const yoga = await original.loadYoga();
      const { create } = yoga.Node;
      const { free } = yoga.Node.prototype;
      yoga.Node.create = (config) => {
        nodes.made++;
        nodes.alive++;
        return create(config);
      };
      yoga.Node.prototype.free = function () {
        nodes.alive--;
        free.call(this);
      };
      return yoga;
    };
    return { ...original, loadYoga };
  });
  const { PanelBuilder, PopupBuilder, TextBuilder } = await import('pixi-nifty');
  const { show } = await import('../support/ui.ts');
  const ui = await show('<panel id="row" childLayout="flex"/>');
  vi.doUnmock('yoga-layout/load');
  vi.resetModules();

  for (let round = 0; round < 100; round++) {
    const added = ui.element('row').add(new PanelBuilder().childLayoutFlex().add(new TextBuilder().text('a b')));
    await ui.advance(0);
    added.markForRemoval();
  }
  await ui.advance(0);
  // One for each element, made once.
  expect(nodes).toEqual({ made: 201, alive: 1 });

  const moved = ui.element('row').add(new PanelBuilder());
  await ui.advance(0);
  moved.markForMove(ui.element('layer'));
  await ui.advance(0);
  expect(nodes).toEqual({ made: 202, alive: 1 });

  // A popup that is made again under its id is never disposed of, only dropped.
  const text = new TextBuilder().text('a b').wrap();
  new PopupBuilder('note').childLayoutFlex().add(text).registerPopup(ui.nifty);
  for (let round = 0; round < 10; round++) ui.nifty.createPopup('note', 'note').getBox();
  expect(nodes.alive).toBe(21);
  ui.destroy();
  await expect.poll(() => collectGarbage().then(() => nodes.alive)).toBe(0);
});
