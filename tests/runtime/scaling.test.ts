import { expect, test } from 'vitest';
import { show } from '../support/ui.ts';

const BODY =
  '<panel id="p" x="10" y="20" width="50%" height="30" backgroundColor="#f00"><interact onClick="hit()"/></panel>';

test.each([
  ['stretch', { x: 20, y: 60, width: 200, height: 90 }, 100],
  ['letterbox', { x: 20, y: 90, width: 200, height: 60, clip: { x: 0, y: 50, width: 400, height: 200 } }, 100],
  ['expand', { x: 20, y: 40, width: 200, height: 60 }, 100],
])('%s lays out at the base resolution, and clicks arrive in its pixels', async (mode, drawn, width) => {
  const ui = await show(BODY, { layout: 'absolute' });
  ui.nifty.enableAutoScaling(200, 100, mode);
  expect(ui.box('p')).toEqual([10, 20, width, 30]);
  expect(ui.paint()).toMatchObject([drawn]);
  ui.clickAt(drawn.x, drawn.y);
  expect(ui.calls).toEqual(['10,20']);
});

test.each([
  ['stretch', [400, 300], [200, 100]],
  ['letterbox', [400, 300], [200, 100]],
  ['expand', [400, 300], [200, 150]],
  ['expand', [600, 200], [300, 100]],
])('under %s, a display of %j gives the layers %j', async (mode, display, [width, height]) => {
  const ui = await show('<panel id="corner" align="right" valign="bottom" width="10" height="10"/>', {
    layout: 'center',
  });
  ui.resize(...display);
  ui.nifty.enableAutoScaling(200, 100, mode);
  expect(ui.nifty.getScreenSize()).toEqual({ width, height });
  expect(ui.box('corner')).toEqual([width - 10, height - 10, 10, 10]);
});

test('rounded corners, a border and a shadow need no images', async () => {
  const ui = await show(
    '<panel width="50" height="20" backgroundColor="#123" borderRadius="99" borderWidth="2" borderColor="#fff" shadowColor="#000" shadowOffsetY="3"/>',
  );
  expect(ui.paint()).toMatchObject([
    { y: 3, blur: 12, radius: 10 },
    { color: '#112233ff', radius: 10 },
    { border: 2, radius: 10 },
  ]);
});
