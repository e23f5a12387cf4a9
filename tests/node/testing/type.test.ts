import { expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

test('types into the field that was clicked, and refuses without one', async () => {
  const ui = await showControls('<control name="button" id="ok"/><control name="textfield" id="name" width="200"/>');
  expect(() => ui.type('Ada')).toThrow('no text field has the focus');
  ui.click('name');
  ui.type('Ada L');
  expect(ui.tree()).toContain('textfield #name 0,23 200x23 focused "Ada L"');
});

test('text that scrolls in a field does not overflow', async () => {
  const ui = await showControls(`<control name="textfield" width="60" text="${'word '.repeat(40)}"/>`);
  expect(await ui.findOverflow()).toEqual([]);
});
