import { expect, test, vi } from 'vitest';
import { show } from '../../support/ui.js';

// Pixi reads it as it loads.
vi.stubGlobal('navigator', { userAgent: '' });
const { Container } = await import('pixi.js');

async function showPlate(target, more = '', inside = '') {
  const controller = { target, hits: 0, hit: () => void controller.hits++ };
  const ui = await show(
    `<panel id="plate" follow="\${= target}" width="40" height="20" childLayout="center" backgroundColor="#f00" ${more}>
      <interact onClick="hit()"/>${inside}
    </panel>`,
    { layout: 'absolute', controller },
  );
  await ui.advance(0);
  const drawnAt = () => ui.paint().flatMap((op) => (op.kind === 'rect' ? [op.x, op.y] : []));
  return Object.assign(ui, { controller, drawnAt });
}

function unitIn(camera) {
  new Container().addChild(camera);
  return camera.addChild(new Container({ x: 50, y: 30 }));
}

test("it goes through the camera's transforms in the same frame, without a layout", async () => {
  const camera = new Container({ x: 100, y: 20, scale: 2 });
  const unit = unitIn(camera);
  const ui = await showPlate(unit);
  expect(ui.drawnAt()).toEqual([180, 70]);
  const { arranged } = ui.work();
  camera.angle = 90;
  unit.x = 60;
  await ui.advance(0);
  const { x, y } = unit.getGlobalPosition();
  expect(ui.drawnAt()).toEqual([expect.closeTo(x - 20), expect.closeTo(y - 10)]);
  expect(ui.work().arranged).toBe(arranged);
  ui.clickAt(x, y);
  ui.clickAt(5, 5);
  expect(ui.controller.hits).toBe(1);
});

test('a point that changes in place is followed, by the pivot', async () => {
  const point = { x: 100, y: 100 };
  const ui = await showPlate(point, 'pivot="50%,100%"');
  point.x = 120;
  await ui.advance(0);
  expect(ui.drawnAt()).toEqual([100, 80]);
});

test.each([
  ['hidden', ({ unit }) => Object.assign(unit, { visible: false })],
  ['in a hidden parent', ({ camera }) => Object.assign(camera, { visible: false })],
  ['destroyed', ({ unit }) => unit.destroy()],
  ['gone', ({ ui }) => Object.assign(ui.controller, { target: undefined })],
])('it hides with a target that is %s', async (_, end) => {
  const camera = new Container();
  const unit = unitIn(camera);
  const ui = await showPlate(unit);
  end({ camera, unit, ui });
  await ui.advance(0);
  expect([ui.drawnAt(), ui.clickAt(50, 30)]).toEqual([[], false]);
  ui.controller.target = { x: 20, y: 10 };
  await ui.advance(0);
  expect(ui.drawnAt()).toEqual([0, 0]);
});

test('clamped, it stays at the edge and tells the way', async () => {
  const point = { x: 900, y: 150 };
  const says = `<text font="aurulent-sans-16.fnt" text="\${= SELF.offScreen ? SELF.bearing : 'here'}"/>`;
  const ui = await showPlate(point, 'followEdge="clamp" margin="8"', says);
  expect([ui.drawnAt(), ui.texts()]).toEqual([[352, 140], ['90']]);
  Object.assign(point, { x: 200, y: -50 });
  await ui.advance(0);
  expect([ui.drawnAt(), ui.texts()]).toEqual([[180, 8], ['0']]);
  point.y = 5;
  await ui.advance(0);
  expect(ui.texts()).toEqual(['0']);
  point.y = 100;
  await ui.advance(0);
  expect([ui.drawnAt(), ui.texts()]).toEqual([[180, 90], ['here']]);
});

test('with "hide" it goes when its target leaves the screen', async () => {
  const point = { x: 395, y: 100 };
  const ui = await showPlate(point, 'followEdge="hide"');
  expect(ui.drawnAt()).toEqual([375, 90]);
  point.x = 405;
  await ui.advance(0);
  expect(ui.drawnAt()).toEqual([]);
});

test('repeated under a moved panel, each is at its own target', async () => {
  const controller = {
    units: [
      { x: 30, y: 40 },
      { x: 90, y: 60 },
    ],
    slide: 70,
  };
  const ui = await show(
    `<panel childLayout="absolute" offsetX="\${= slide}"><repeat each="\${= units}" as="unit">
      <panel follow="\${= unit}" width="10" height="10" backgroundColor="#f00"/>
    </repeat></panel>`,
    { controller },
  );
  const places = () => ui.paint().map(({ x, y }) => [x, y]);
  expect(places()).toEqual([
    [25, 35],
    [85, 55],
  ]);
  controller.units.shift();
  controller.slide = 5;
  await ui.advance(0);
  expect(places()).toEqual([[85, 55]]);
});

test('anything else is warned of', async () => {
  const ui = await showPlate('orc');
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('"follow" needs a Pixi container')]);
});
