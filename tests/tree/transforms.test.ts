import { ScrollPanel, Slider } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { show, showControls } from '../support/ui.ts';

const target = (id, more = '') =>
  `<panel id="${id}" backgroundColor="#fff" ${more}><interact onClick="hit(${id})"/></panel>`;
const button = (id, x, y, more = '') => `<control id="${id}" name="button" x="${x}" y="${y}" ${more}/>`;
const AT = 'x="100" y="100" width="100" height="20"';
const absolute = { layout: 'absolute' };

/** Which of some points a click lands on. */
function hits(ui, ...points) {
  return points.map((point) => {
    ui.clickAt(...point);
    return ui.calls.splice(0).length > 0;
  });
}

function drag(ui, from, to) {
  ui.pointer.move(...from);
  ui.pointer.down();
  ui.pointer.move((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
  ui.pointer.move(...to);
}

describe('a click follows what is drawn', () => {
  const CASES = [
    ['rotation', 90, [150, 65], [110, 110]],
    ['scale', 2, [55, 95], [45, 95]],
    ['scale', 0.5, [130, 110], [120, 110]],
    ['offsetX', '50%', [245, 110], [145, 110]],
    ['offsetY', -50, [150, 60], [150, 110]],
  ];
  const WAYS = {
    written: (name, value) => target('a', `${AT} ${name}="${value}"`),
    bound: (name) => target('a', `${AT} ${name}="\${= value}"`),
    'on the parent': (name) => `<panel ${AT} childLayout="overlay" ${name}="\${= value}">${target('a')}</panel>`,
    'under an effect': (name) =>
      `<panel x="-30" y="0" width="400" height="300" childLayout="absolute">
        <effect><onActive name="move" mode="toOffset" offsetX="30" length="1" neverStopRendering="true"/></effect>
        ${target('a', `${AT} ${name}="\${= value}"`)}</panel>`,
    'in a row of a list': (name) =>
      `<control name="listBox" x="0" y="0" width="400" height="300" items="\${= rows}" horizontal="off" vertical="off" padding="0">
        <panel childLayout="absolute" height="290">${target('a', `${AT} ${name}="\${= item.value}"`)}</panel></control>`,
  };
  describe.each(Object.keys(WAYS))('%s', (way) => {
    test.each(CASES)('with %s=%s', async (name, value, inside, outside) => {
      const calls = [];
      const usual = name === 'scale' ? 1 : 0;
      const controller = { value: usual, rows: [{ value: usual }], hit: (id) => calls.push(id) };
      const ui = Object.assign(await showControls(WAYS[way](name, value), { ...absolute, controller }), { calls });
      await ui.advance(32);
      controller.value = controller.rows[0].value = value;
      await ui.advance(32);
      expect(hits(ui, inside, outside)).toEqual([true, false]);
    });
  });

  test('into a turned clip, and not into the corner of a round one', async () => {
    const wide = target('a', 'x="-50" y="-50" width="200" height="200"');
    const ui = await show(
      `<panel id="clip" ${AT} childLayout="absolute" childClip="true" rotation="90">${wide}</panel>`,
      absolute,
    );
    expect(hits(ui, [150, 65], [110, 110])).toEqual([true, false]);
    for (const [name, value] of Object.entries({ childClip: 'rounded', borderRadius: 10 }))
      ui.element('clip').setAttribute(name, value);
    expect(hits(ui, [150, 62], [141, 61])).toEqual([true, false]);
  });

  test('and finds nothing that is scaled to nothing', async () => {
    const ui = await show(target('a', `${AT} scale="0"`), absolute);
    expect(hits(ui, [150, 110])).toEqual([false]);
  });
});

test('an arrow key goes to what is drawn in its direction', async () => {
  const ui = await showControls(button('a', 150, 100) + button('b', 150, 200, 'offsetY="-180"'), absolute);
  ui.keyboard.press('ArrowUp');
  expect(ui.focusedId()).toBe('b');
});

test('in a scroll panel too, the focus goes to what is drawn there before anything scrolls', async () => {
  const ui = await showControls(
    `<control id="view" name="scrollPanel" height="200" horizontal="false">
      <panel childLayout="absolute" width="300" height="900">${button('a', 0, 0, 'offsetY="100"')}${button('b', 0, 50)}</panel></control>`,
  );
  ui.element('b').setFocus();
  ui.keyboard.press('ArrowDown');
  expect([ui.focusedId(), ui.control('view', ScrollPanel).getVerticalPos()]).toEqual(['a', 0]);
});

test('a hint stands below what is drawn, and follows it', async () => {
  const ui = await showControls(
    `<panel id="a" ${AT} rotation="90" visibleToMouse="true"><effect><onHover name="hint" hintText="Tip"/></effect></panel>`,
    absolute,
  );
  const tip = () => ui.paint().find(({ text }) => text === 'Tip');
  ui.pointer.move(150, 110);
  await ui.settle();
  const { x, y } = tip();
  expect(y).toBeGreaterThan(160);
  ui.element('a').setAttribute('offsetY', 20);
  await ui.advance(16);
  expect(tip()).toMatchObject({ x, y: y + 20 });
});

test('a turned slider is dragged along its track as that is drawn', async () => {
  const ui = await showControls(
    '<control id="a" name="horizontalSlider" x="50" y="138" width="300" height="24" initial="50" rotation="90"/>',
    absolute,
  );
  drag(ui, [200, 150], [200, 290]);
  expect(ui.control('a', Slider).getValue()).toBe(100);
});

describe.each([
  ['scaled', 'scale="0.5"', [200, 150]],
  ['turned', 'rotation="90"', [200, 150]],
  ['moved', 'offsetX="-40"', [160, 150]],
])('in a panel that is %s', (_, look, [x, y]) => {
  const inPanel = (body) =>
    `<panel x="0" y="0" width="400" height="300" childLayout="absolute" ${look}>${body}</panel>`;
  const centreOfRed = (ui) => {
    const op = ui.paint().find(({ color }) => color === '#ff0000ff');
    const [left, top] = [op.x + op.width / 2, op.y + op.height / 2];
    // An op is given as it is before the quarter turn about the screen's middle.
    return op.rotations ? [200 - (top - 150), 150 + (left - 200)] : [left, top];
  };

  test.each([
    ['a draggable', '<control name="draggable" x="180" y="130" width="40" height="40" backgroundColor="#f00"/>'],
    [
      'a payload',
      '<control name="draggable" payload="1" x="180" y="130" width="40" height="40" backgroundColor="#f00"/>',
    ],
    [
      'a window',
      '<control name="window" x="150" y="140" width="100" height="20" closeable="false" backgroundColor="#f00"/>',
    ],
  ])('%s stays under the pointer', async (_, body) => {
    const ui = await showControls(inPanel(body), absolute);
    drag(ui, [x, y], [x + 30, y + 20]);
    await ui.settle();
    expect(centreOfRed(ui)).toEqual([x + 30, y + 20]);
  });
});

test.each([
  ['rotation="90"', 'window', [190, 130]],
  ['scale="2"', 'window', [100, 65]],
  ['rotation="90"', 'draggable', [150, 150]],
  ['scale="2"', 'draggable', [70, 70]],
])('with its own %s, a %s goes as far as the pointer', async (look, name, [x, y]) => {
  const ui = await showControls(
    `<control id="it" name="${name}" ${name === 'window' ? '' : 'revert="false"'} x="100" y="100" width="100" height="100" ${look}/>`,
    absolute,
  );
  drag(ui, [x, y], [x + 100, y]);
  ui.pointer.up();
  await ui.settle();
  expect(ui.box('it').slice(0, 2)).toEqual([200, 100]);
});

test.each([
  ['rotation="90"', [110, 0], 110],
  ['rotation="180"', [0, 110], 110],
  ['scale="2"', [0, -110], 55],
])('a finger scrolls a panel with %s as it is drawn', async (look, [across, down], position) => {
  const ui = await showControls(
    `<control id="it" name="scrollPanel" x="100" y="50" width="200" height="200" horizontal="false" ${look}>
      <panel width="100" height="2000"/></control>`,
    absolute,
  );
  ui.touch.move(200, 150);
  ui.touch.down();
  for (const share of [0.5, 1]) ui.touch.move(200 + share * across, 150 + share * down);
  expect(ui.element('it').getNiftyControl(ScrollPanel).getVerticalPos()).toBeCloseTo(position);
});
