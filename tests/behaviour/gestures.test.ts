import { Draggable, ScrollPanel, Slider } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { dragThrough } from '../support/controls.ts';
import { showControls } from '../support/ui.ts';

const panel = (id, inside, more = 'horizontal="false"') =>
  `<control id="${id}" name="scrollPanel" width="200" height="200" ${more}>
     <panel childLayout="vertical" width="170" height="2000">${inside}</panel></control>`;
const scrolled = (ui, id = 's') => ui.control(id, ScrollPanel).getVerticalPos();
const button = (id, more = '') =>
  `<control id="${id}" name="button" ${more}><interact onClick="hit(${id})"/></control>`;

async function fling(ui, x) {
  dragThrough(ui.touch, [x, 180]);
  for (const y of [150, 120, 90]) {
    await ui.advance(16);
    ui.touch.move(x, y);
  }
  ui.touch.up();
  await ui.advance(16);
}

describe('a disabled button', () => {
  test('keeps a click from the button beneath', async () => {
    const ui = await showControls(button('under') + button('over', 'enabled="false"'), { layout: 'center' });
    expect([ui.clickAt(200, 150), ui.calls]).toEqual([true, []]);
  });

  test('scrolls with its panel, by finger and by wheel', async () => {
    const ui = await showControls(panel('s', button('b', 'enabled="false" height="600"')));
    dragThrough(ui.touch, [50, 150], [50, 100]);
    ui.touch.cancel();
    ui.pointer.move(50, 50);
    ui.pointer.wheel(0, 100);
    expect([scrolled(ui), ui.calls]).toEqual([150, []]);
  });
});

test("a held slider lets go when its screen's end effects begin", async () => {
  const ui = await showControls('<effect><onEndScreen name="nop"/></effect><control id="v" name="horizontalSlider"/>');
  dragThrough(ui.pointer, [200, 10]);
  ui.nifty.gotoScreen('start');
  ui.pointer.move(350, 10);
  expect(ui.control('v', Slider).getValue()).toBe(50);
});

test.each([
  [
    'a swipe up scrolls',
    [
      [85, 100],
      [88, 80],
      [120, 40],
    ],
    0,
    60,
  ],
  [
    'a drag along it moves it',
    [
      [85, 100],
      [100, 102],
      [160, 40],
    ],
    100,
    0,
  ],
  ['a tap moves it', [[85, 100]], 50, 0],
])('on a slider in a panel, %s', async (_, points, value, position) => {
  const ui = await showControls(panel('s', '<panel height="90"/><control id="v" name="horizontalSlider"/>'));
  dragThrough(ui.touch, ...points);
  ui.touch.up();
  expect([ui.control('v', Slider).getValue(), scrolled(ui)]).toEqual([value, position]);
});

describe('a glide', () => {
  test.each([
    ['setVerticalPos', (ui) => ui.control('s', ScrollPanel).setVerticalPos(0)],
    ['the focus', (ui) => ui.element('b').setFocus()],
  ])('ends when %s sets the position', async (_, act) => {
    const ui = await showControls(panel('s', button('b')));
    await fling(ui, 150);
    act(ui);
    await ui.settle();
    expect(scrolled(ui)).toBe(0);
  });

  test('neither swallows a tap elsewhere, nor ends with it or with another glide', async () => {
    const both = () => showControls(panel('s', '') + panel('t', button('b')), { layout: 'horizontal' });
    const [alone, ui] = [await both(), await both()];
    await fling(alone, 50);
    await fling(ui, 50);
    dragThrough(ui.touch, [220, 10]);
    ui.touch.up();
    await fling(ui, 350);
    await Promise.all([alone.settle(), ui.settle()]);
    expect(scrolled(alone)).toBeGreaterThan(400);
    expect([ui.calls, scrolled(ui), scrolled(ui, 't')]).toEqual([['b'], scrolled(alone), scrolled(alone)]);
  });
});

test('a plain wheel moves a panel that only scrolls sideways', async () => {
  const ui = await showControls(
    '<control id="s" name="scrollPanel" height="99" vertical="false"><panel width="900" height="50"/></control>',
  );
  ui.pointer.move(9, 9);
  ui.pointer.wheel(0, 100);
  expect(ui.control('s', ScrollPanel).getHorizontalPos()).toBe(100);
});

describe('a drag in a scroll panel', () => {
  const gem = '<control id="gem" name="draggable" width="30" height="30" backgroundColor="#f00"/>';
  const slots = Array.from(
    { length: 20 },
    (_, index) => `<control id="slot${index}" name="droppable" height="50">${index ? '' : gem}</control>`,
  );
  const gemY = (ui) => ui.paint().find(({ color }) => color === '#ff0000ff').y;
  const slotOf = (ui) => ui.control('gem', Draggable).getDroppable().element.getId();

  test('stays under the pointer when the wheel turns, and drops where it is drawn', async () => {
    const ui = await showControls(panel('s', slots.join('')));
    dragThrough(ui.pointer, [85, 25], [85, 125]);
    ui.pointer.wheel(0, 200);
    expect(gemY(ui)).toBe(110);
    ui.pointer.up();
    expect(slotOf(ui)).toBe('slot6');
  });

  test('scrolls it at its edge', async () => {
    const ui = await showControls(panel('s', slots.join('')));
    dragThrough(ui.touch, [85, 25], [85, 195]);
    await ui.advance(800);
    ui.touch.move(85, 100);
    const position = scrolled(ui);
    await ui.advance(300);
    expect(position).toBeGreaterThan(300);
    expect([scrolled(ui), gemY(ui)]).toEqual([position, 85]);
    ui.touch.up();
    expect(slotOf(ui)).toBe(`slot${Math.floor((position + 100) / 50)}`);
  });
});
