import { expect, test } from 'vitest';
import { show } from '../support/ui.ts';

const LAYOUTS = ['vertical', 'horizontal', 'center', 'absolute', 'absolute-inside', 'overlay', 'flex', 'grid'];

test.each(LAYOUTS)('limits hold in %s, and the least size wins over the most', async (layout) => {
  const ui = await show('<panel id="p" width="100%" height="100%" maxWidth="50%" maxHeight="40"/>', { layout });
  expect(ui.box('p').slice(2)).toEqual([200, 40]);
  ui.element('p').setAttribute('minWidth', 500);
  expect(ui.box('p').slice(2)).toEqual([500, 40]);
});

test('what a limit takes from a * goes to the others, and a parent fits the limited sizes', async () => {
  const ui =
    await show(`<panel childLayout="horizontal" height="10"><panel id="a" maxWidth="40"/><panel id="b"/><panel id="c" minWidth="250"/></panel>
    <panel id="fit" childLayout="horizontal"><panel width="10" height="10" minWidth="30"/><panel width="90" height="50%w" maxWidth="20"/></panel>`);
  expect(['a', 'b', 'c', 'fit'].map((id) => ui.box(id)[2])).toEqual([40, 110, 250, 50]);
});

test('text wraps at its most width, and minWidth="auto" holds in a Nifty layout', async () => {
  const words = 'font="small.fnt" text="The hangar doors close at dawn"';
  const ui = await show(
    `<text id="t" wrap="true" maxWidth="100" ${words}/><text id="whole" ${words}/><text id="least" width="1%" minWidth="auto" ${words}/>`,
  );
  const fixed = await show(`<text id="t" wrap="true" width="100" ${words}/>`);
  expect([ui.box('t'), ui.box('least')[2]]).toEqual([fixed.box('t'), ui.box('whole')[2]]);
});

const safeArea = { top: 20, right: 30, bottom: 10, left: 40 };

test.each(LAYOUTS)('safeArea adds the insets to the padding in %s', async (layout) => {
  const filling = '<panel id="p" x="0" y="0" width="100%" height="100%"/>';
  const padding = layout === 'overlay' ? 0 : 5;
  for (const outer of ['overlay', 'flex', 'grid']) {
    const ui = await show(
      `<panel childLayout="${layout}" width="100%" safeArea="true" padding="5">${filling}</panel>`,
      { layout: outer, safeArea },
    );
    expect(ui.box('p')).toEqual([40 + padding, 20 + padding, 330 - 2 * padding, 270 - 2 * padding]);
  }
});

test('insets are scaled with the screen, and the bars of a letterbox take them up', async () => {
  const ui = await show('<panel childLayout="center" safeArea="true"><panel id="p"/></panel>', {
    layout: 'overlay',
    safeArea,
  });
  ui.nifty.enableAutoScaling(200, 100, 'letterbox');
  expect(ui.box('p')).toEqual([20, 0, 165, 100]);
});
