import { ListBox } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { centreOf, press } from '../../support/controls.js';
import { flatten, showControls } from '../../support/ui.js';

const TIP = '<tooltip id="tip" width="80" height="40"><control name="label" text="${= says}"/></tooltip>';
const button = (more = '', tip = TIP) =>
  `<control id="buy" name="button" label="Buy" x="150" y="100" ${more}><interact onClick="hit(buy)"/>${tip}</control>`;

async function showTip(body = button(), options = {}) {
  const controller = { says: 'Costs 5', hits: [], hit: (name) => void controller.hits.push(name), ...options.data };
  const first = '<control id="first" name="button" x="150" y="0"/>';
  const ui = await showControls(first + body, { layout: 'absolute', controller, ...options });
  await ui.settle();
  const tip = () => flatten(ui.layout()).find(({ id }) => id === 'tip');
  const rest = async (...point) => {
    ui.pointer.move(...point);
    await ui.advance(700);
  };
  return Object.assign(ui, { controller, tip, rest });
}

test('it is built when the mouse has rested, is live, and goes with the mouse', async () => {
  const ui = await showTip();
  ui.pointer.move(...centreOf(ui, 'buy'));
  await ui.advance(100);
  expect(ui.tip()).toBeUndefined();
  await ui.advance(600);
  expect(ui.tip()).toMatchObject({ x: 160, y: 129 });
  ui.controller.says = 'Costs 6';
  await ui.advance(0);
  expect(ui.texts()).toContain('Costs 6');
  await ui.rest(5, 200);
  expect(ui.tip()).toBeUndefined();
});

test.each(['ArrowDown', 'GamepadDown'])(
  'it shows with the focus that %s brings, on a disabled button too',
  async (key) => {
    const ui = await showTip(button('enabled="false"'));
    press(ui, key);
    await ui.advance(700);
    expect([ui.focusedId(), ui.texts().at(-1)]).toEqual(['buy', 'Costs 5']);
    press(ui, 'Enter', 'GamepadA', 'ArrowUp');
    await ui.advance(16);
    expect([ui.tip(), ui.controller.hits]).toEqual([undefined, []]);
  },
);

test.each(['', 'enabled="false"'])('a long press shows it in place of a click (%s)', async (more) => {
  const ui = await showTip(button(more));
  ui.touch.move(...centreOf(ui, 'buy'));
  ui.touch.down();
  await ui.advance(600);
  expect(ui.texts()).toContain('Costs 5');
  expect(ui.tip().y + ui.tip().height).toBeLessThan(ui.box('buy')[1]);
  ui.touch.up();
  await ui.advance(16);
  expect([ui.tip(), ui.controller.hits]).toEqual([undefined, []]);
  ui.touch.down();
  await ui.advance(50);
  ui.touch.up();
  await ui.advance(700);
  expect([ui.tip(), ui.controller.hits]).toEqual([undefined, more ? [] : ['buy']]);
});

test.each([
  [-30, 0, 4, 29],
  [300, 277, 310, 231],
  [360, 100, 316, 129],
])('at %i, %i it stays on the screen', async (x, y, left, top) => {
  const ui = await showTip(button().replace('x="150" y="100"', `x="${x}" y="${y}"`));
  await ui.rest(x + 35, y + 5);
  expect(ui.tip()).toMatchObject({ x: left, y: top });
});

test('it lies beside what is drawn, and takes no clicks', async () => {
  const ui = await showTip(`<control id="under" name="button" x="150" y="180"><interact onClick="hit(under)"/></control>
    <panel childLayout="absolute" offsetY="50">${button()}</panel>`);
  await ui.rest(200, 160);
  expect(ui.tip()).toMatchObject({ x: 160, y: 179 });
  ui.clickAt(200, 190);
  expect(ui.controller.hits).toEqual(['under']);
});

test("in a list it tells of the row's item, by mouse and by gamepad", async () => {
  const ui = await showTip(
    `<control id="list" name="listBox" items="\${= names}" x="100" y="50" width="200" height="100">
      <panel height="20" childLayout="center"><tooltip delay="0"><control name="label" text="About \${= item}"/></tooltip></panel>
    </control>`,
    { data: { names: Array.from({ length: 50 }, (_, index) => `n${index}`) } },
  );
  await ui.rest(150, 80);
  expect(ui.texts()).toContain('About n1');
  ui.pointer.wheel(0, 200);
  await ui.advance(500);
  expect(ui.texts().filter((text) => text.startsWith('About'))).toEqual(['About n11']);
  ui.element('list').setFocus();
  press(ui, 'GamepadDown');
  await ui.advance(50);
  expect(ui.texts()).toContain(`About n${ui.control('list', ListBox).getFocusItemIndex()}`);
});

test('it closes when its owner is removed or hidden, or a popup opens', async () => {
  for (const end of [
    (ui) => ui.element('buy').markForRemoval(),
    (ui) => ui.element('buy').hide(),
    (ui) => ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('ask').getId()),
  ]) {
    const ui = await showTip(button(), { head: '<popup id="ask" childLayout="center"/>' });
    await ui.rest(200, 110);
    expect(ui.tip()).toBeDefined();
    end(ui);
    await ui.advance(100);
    expect(ui.tip()).toBeUndefined();
  }
});

test('an <if> in an open tooltip guards its children when the row takes another item', async () => {
  const tip = `<tooltip id="tip" width="80" height="40" childLayout="center">
    <if test="\${= item.gem}"><control name="label" text="\${= nameOf(item.gem)}"/></if></tooltip>`;
  const ui = await showTip(
    `<control name="listBox" items="\${= items}" x="0" y="100" width="100" height="100">
      <panel height="30" childLayout="center">${tip}</panel></control>`,
    { data: { items: [{ gem: { name: 'Ruby' } }], nameOf: (gem) => gem.name } },
  );
  await ui.rest(20, 110);
  expect(ui.texts()).toContain('Ruby');
  ui.controller.items = [{}];
  await ui.advance(16);
  expect([ui.texts().includes('Ruby'), ui.takeDiagnostics()]).toEqual([false, []]);
});
