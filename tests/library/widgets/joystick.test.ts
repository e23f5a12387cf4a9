import { JoystickMovedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { dragThrough, heard, press } from '../../support/controls.js';
import { showControls } from '../../support/ui.js';

/** Its middle is at 70, 70, and it reaches 55 pixels. */
async function showStick(more = '') {
  const controller = { move: { x: 0, y: 0 }, shots: 0, fire: () => void controller.shots++ };
  const ui = await showControls(
    `<control id="stick" name="joystick" value="\${= move}" ${more}/>
     <control id="fire" name="button"><interact onClick="fire()"/></control>`,
    { controller },
  );
  return Object.assign(ui, { controller });
}

test('a tilt is at most 1 long, nothing in the dead zone, and ends with the touch', async () => {
  const ui = await showStick('deadZone="0.2"');
  const moves = heard(ui, JoystickMovedEvent, ({ value }) => [value.x, value.y].map((part) => +part.toFixed(3)));
  dragThrough(ui.touch, [70, 70], [80, 70], [103, 70], [370, 470]);
  expect(ui.controller.move).toEqual({ x: 0.6, y: 0.8 });
  ui.touch.up();
  expect(moves).toEqual([
    [0.5, 0],
    [0.6, 0.8],
    [0, 0],
  ]);
});

test('a floating one appears under the thumb', async () => {
  const ui = await showStick('floating="true"');
  const base = () => ui.paint().find(({ width }) => width === 110);
  expect(base()).toBeUndefined();
  dragThrough(ui.touch, [120, 20]);
  expect([base().x, base().y, ui.controller.move]).toEqual([65, -35, { x: 0, y: 0 }]);
  ui.touch.move(120, 75);
  expect(ui.controller.move).toEqual({ x: 0, y: 1 });
  ui.touch.cancel();
  expect([base(), ui.controller.move]).toEqual([undefined, { x: 0, y: 0 }]);
});

test('it stays tilted while another pointer presses a button', async () => {
  const ui = await showStick();
  dragThrough(ui.touch, [70, 70], [0, 70]);
  ui.click('fire');
  await ui.advance(50);
  expect(ui.controller).toMatchObject({ shots: 1, move: { x: -1, y: 0 } });
});

test.each([
  ['hidden', (stick) => stick.hide()],
  ['disabled', (stick) => stick.disable()],
  ['removed', (stick) => stick.markForRemoval()],
])('it feeds mappings, until it is %s', async (_, end) => {
  const ui = await showStick('mappings="left, right, up, down"');
  const names = ['left', 'right', 'up', 'down'];
  for (const name of names) ui.inputManager.addMapping(name);
  const values = () => names.map((name) => ui.inputManager.getValue(name));
  dragThrough(ui.touch, [70, 70], [10, 150]);
  expect(values()).toEqual([0.6, 0, 0, 0.8]);
  end(ui.element('stick'));
  await ui.advance(50);
  expect(values()).toEqual([0, 0, 0, 0]);
});

test('keys tilt one that has the focus, for a moment', async () => {
  const ui = await showStick();
  ui.element('stick').setFocus();
  press(ui, 'ArrowUp');
  expect(ui.controller.move).toEqual({ x: 0, y: -1 });
  await ui.advance(300);
  expect(ui.controller.move).toEqual({ x: 0, y: 0 });
});

test('a mapping that does not exist is warned of', async () => {
  const ui = await showStick('mappings="lfet"');
  ui.inputManager.addMapping('left');
  dragThrough(ui.touch, [70, 70], [0, 70]);
  ui.touch.up();
  expect(ui.takeDiagnostics()).toEqual([expect.stringMatching(/no mapping "lfet".*"left"/)]);
});
