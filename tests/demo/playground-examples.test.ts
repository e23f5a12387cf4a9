import { expect, test } from 'vitest';
import { DemoController } from '../../demo/playground/DemoController.ts';
import { EXAMPLES } from '../../demo/playground/examples.ts';
import { open } from '../support/ui.ts';

test.each([...EXAMPLES])('the example %s draws without a problem', async (_name, xml) => {
  const ui = await open({ xml, width: 760, height: 720, controllers: { demo: new DemoController() } });
  await ui.advance(1500);
  expect(ui.texts().length).toBeGreaterThan(3);
  expect(ui.texts().join()).not.toContain('$');
});

test('the shop sells what the gold allows, and takes it back', async () => {
  const demo = new DemoController();
  const ui = await open({ xml: EXAMPLES.get('Logic'), width: 480, height: 480, controllers: { demo } });
  const click = async (text, index = 0) => {
    const { x, y } = ui.paint().filter((op) => op.text === text)[index];
    ui.clickAt(x + 2, y + 2);
    await ui.settle();
  };
  const shown = () => ui.texts().filter((text) => /gold$|×|^Empty/.test(text));
  await click('Buy', 3);
  expect(shown()).toEqual(['1,200 gold', expect.stringContaining('Empty')]);
  for (let tries = 0; tries < 3; tries++) await click('Buy', 2);
  expect(shown()).toEqual(['300 gold', 'Charm ×2']);
  await click('Charm ×2');
  await click('Charm ×1');
  await click('+250');
  expect(shown()).toEqual(['1,450 gold', expect.stringContaining('Empty')]);
});
