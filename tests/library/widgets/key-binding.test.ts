import { KeyBinding, KeyBindingChangedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { heard, press } from '../../support/controls.js';
import { showControls } from '../../support/ui.js';

async function showBinding(more = '', body = `<control id="jump" name="keyBinding" mapping="jump" ${more}/>`) {
  const ui = await showControls(body, {
    setUp(_, inputManager) {
      inputManager.addMapping('jump', 'Space', 'GamepadA');
      inputManager.addMapping('fire', 'KeyF', 'GamepadX');
    },
  });
  await ui.advance(600);
  const triggers = () => ['jump', 'fire'].map((name) => ui.inputManager.getTriggers(name).join());
  const changes = heard(ui, KeyBindingChangedEvent, ({ trigger, conflict, isRefused }) => [
    trigger,
    conflict,
    isRefused,
  ]);
  return Object.assign(ui, { triggers, changes });
}

test('it takes the next key in place of the old one, and leaves the gamepad its button', async () => {
  const ui = await showBinding();
  expect(ui.texts()).toEqual(['Space']);
  ui.click('jump');
  expect(ui.texts()).toEqual(['Press a key']);
  press(ui, 'j');
  await ui.advance(0);
  expect([ui.triggers(), ui.texts(), ui.changes]).toEqual([
    ['KeyJ,GamepadA', 'KeyF,GamepadX'],
    ['J'],
    [['KeyJ', undefined, false]],
  ]);
});

test.each([
  ['Enter', 'Tab', 'Tab,GamepadA'],
  ['Enter', 'Enter', 'Enter,GamepadA'],
  ['GamepadA', 'GamepadDown', 'Space,GamepadDown'],
])('started by %s, it takes %s, which the UI has a use for', async (start, key, after) => {
  const ui = await showBinding();
  press(ui, start, key);
  expect([ui.triggers()[0], ui.control('jump', KeyBinding).isListening()]).toEqual([after, false]);
});

test.each([
  ['Escape', (ui) => press(ui, 'Escape')],
  ['B', (ui) => press(ui, 'GamepadB')],
  ['another click', (ui) => ui.clickAt(5, 5)],
  ['a click elsewhere', (ui) => ui.clickAt(300, 250)],
  ['waiting', (ui) => ui.advance(8100)],
])('%s cancels', async (_, cancel) => {
  const ui = await showBinding();
  ui.click('jump');
  await cancel(ui);
  press(ui, 'j');
  expect([ui.triggers()[0], ui.changes]).toEqual(['Space,GamepadA', []]);
});

test('the other mouse buttons are taken anywhere', async () => {
  const ui = await showBinding();
  ui.click('jump');
  ui.clickAt(300, 250, 'secondary');
  await ui.advance(0);
  expect([ui.triggers()[0], ui.clickAt(300, 250)]).toEqual(['MouseRight,GamepadA', false]);
});

test.each([
  ['swap', ['KeyF,GamepadA', 'Space,GamepadX']],
  ['share', ['KeyF,GamepadA', 'KeyF,GamepadX']],
  ['refuse', ['Space,GamepadA', 'KeyF,GamepadX']],
])('a conflict is reported, and settled by "%s"', async (way, after) => {
  const ui = await showBinding(`onConflict="${way}"`);
  press(ui, 'Enter', 'f');
  expect([ui.triggers(), ui.changes]).toEqual([after, [['KeyF', 'fire', way === 'refuse']]]);
});

test('what was rebound is saved and restored, and a damaged entry is left out', async () => {
  const ui = await showBinding();
  press(ui, 'Enter', 'j');
  const saved = JSON.parse(JSON.stringify(ui.inputManager.saveMappings()));
  expect(saved).toEqual({ jump: ['KeyJ', 'GamepadA'] });
  const next = await showBinding();
  next.inputManager.restoreMappings({ ...saved, fire: 7 });
  await next.advance(0);
  expect([next.triggers(), next.texts()]).toEqual([['KeyJ,GamepadA', 'KeyF,GamepadX'], ['J']]);
  expect(next.takeDiagnostics()).toEqual([expect.stringContaining('"fire" is not a list of triggers')]);
});

test('a prompt in text follows the binding, and the device used last', async () => {
  const ui = await showBinding('', '<control name="label" richText="true" text="[input=fire] Fire"/>');
  const cap = async (change) => {
    change();
    await ui.advance(0);
    return ui.texts()[0];
  };
  expect(await cap(() => press(ui, 'a'))).toBe('F');
  expect(await cap(() => press(ui, 'GamepadUp'))).toBe('X');
  expect(await cap(() => ui.inputManager.rebind('fire', 'KeyG', 'GamepadY'))).toBe('Y');
  expect(await cap(() => ui.clickAt(5, 5))).toBe('G');
});

test("the UI's own actions have prompts, in the theme's colours", async () => {
  const ui = await showBinding('', '<control name="label" richText="true" text="[input=confirm][input=cancel]"/>');
  expect(ui.texts()).toEqual(['Enter', 'Esc']);
  ui.nifty.setThemeValues({ capColor: '#553311' });
  press(ui, 'GamepadUp');
  await ui.advance(0);
  expect(ui.texts()).toEqual(['A', 'B']);
  expect(JSON.stringify(ui.paint())).toContain('#553311');
});

test('what the UI does not take reaches the mappings', async () => {
  const ui = await showBinding();
  const jumps = [];
  ui.inputManager.addActionListener('jump', (isPressed) => jumps.push(isPressed));
  ui.keyboard.down('f');
  expect(ui.inputManager.getValue('fire')).toBe(1);
  ui.keyboard.up('f');
  press(ui, 'Space');
  expect([ui.inputManager.getValue('fire'), jumps]).toEqual([0, []]);
});

test('a misspelt prompt is reported with the nearest mapping', async () => {
  const ui = await showBinding('', '<control name="label" richText="true" text="[input=fier]"/>');
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('no input mapping "fier". Did you mean "fire"?')]);
});
