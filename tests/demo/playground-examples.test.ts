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
