import { ButtonBuilder, ButtonClickedEvent, EffectBuilder, PanelBuilder, PopupBuilder, TextBuilder } from 'pixi-nifty';
import { describe, expect, test, vi } from 'vitest';
import { collectGarbage } from '../support/garbage.ts';
import { show, showControls } from '../support/ui.ts';

const CELL =
  '<panel childLayout="center" backgroundColor="#333"><interact onClick="hit()"/><text font="small.fnt" text="1" MORE/></panel>';
const grid = (rows, more = '') =>
  `<panel childLayout="horizontal">${CELL.replace('MORE', more).repeat(10)}</panel>`.repeat(rows);
const total = ({ arranged, painted }) => arranged + painted;

async function workOf(ui, change) {
  const before = total(ui.work());
  change();
  await ui.advance(16);
  return total(ui.work()) - before;
}

describe('work is counted, not timed', () => {
  test('an idle frame lays out and draws nothing, with bindings and a held effect on show', async () => {
    const ui = await showControls(`${grid(5)}<control name="button" label="\${BIND.name}"/>`, {
      controller: { name: 'Go' },
    });
    ui.pointer.move(5, 5);
    await ui.settle();
    expect(await workOf(ui, () => {})).toBe(0);
  });

  test.each([
    ['plain', ''],
    ['wrapped', 'wrap="true" width="100%"'],
  ])('one changed %s text costs the same in a screen ten times the size', async (_, more) => {
    const costs = [];
    for (const rows of [5, 50]) {
      const ui = await show(grid(rows, more), { height: 2000 });
      const text = ui.element('layer').getChildren()[2].getChildren()[3].getChildren()[0];
      costs.push(await workOf(ui, () => text.setText('22')));
    }
    expect(costs[0]).toBeGreaterThan(0);
    expect(costs[1]).toBe(costs[0]);
  });

  test.each([
    ['with the height of its content', 'flexDirection="column"'],
    ['that fills the screen', 'flexDirection="column" height="100%"'],
  ])('in flex %s, one changed text costs the same in a screen ten times the size', async (_, attributes) => {
    const cell = '<panel childLayout="flex" width="*"><text font="small.fnt" text="1"/><panel width="4"/></panel>';
    const costs = [];
    for (const rows of [5, 50]) {
      const body = `<panel childLayout="flex">${cell.repeat(10)}</panel>`.repeat(rows);
      const ui = await show(`<panel id="all" childLayout="flex" ${attributes}>${body}</panel>`, { height: 2000 });
      const text = ui.element('all').getChildren()[2].getChildren()[3].getChildren()[0];
      costs.push(await workOf(ui, () => text.setText('22')));
    }
    expect(costs[0]).toBeGreaterThan(0);
    expect(costs[1]).toBe(costs[0]);
  });

  test.each(['flex', 'grid', 'flex grid vertical'])(
    'each box of %s nested 60 deep is arranged a few times at most',
    async (names) => {
      const layouts = names.split(' ');
      const open = (level) =>
        `<panel childLayout="${layouts[level % layouts.length]}" flexDirection="${level % 2 ? 'row' : 'column'}" flexGrow="1">`;
      const opening = Array.from({ length: 60 }, (_, level) => open(level)).join('');
      const ui = await show(`${opening}<text font="small.fnt" wrap="true" text="a b"/>${'</panel>'.repeat(60)}`);
      expect([ui.texts(), ui.work().arranged <= 3 * 62]).toEqual([['a b'], true]);
    },
  );

  test('a text with a width of its own changes without any layout', async () => {
    const ui = await show('<text id="score" font="small.fnt" text="1" width="80" textHAlign="right"/>');
    const { arranged } = ui.work();
    ui.element('score').setText('1234');
    await ui.advance(16);
    expect(ui.work().arranged).toBe(arranged);
    expect(ui.paint()).toEqual(
      (await show('<text font="small.fnt" text="1234" width="80" textHAlign="right"/>')).paint(),
    );
  });

  test('building grows linearly with depth, wrapped text included', async () => {
    const costs = [];
    for (const depth of [40, 400]) {
      const ui = await show(
        '<panel childLayout="vertical"><text font="small.fnt" wrap="true" text="a b"/>'.repeat(depth) +
          '</panel>'.repeat(depth),
      );
      costs.push(total(ui.work()));
    }
    expect(costs[1]).toBeLessThanOrEqual(10 * costs[0]);
  });
});

describe('art is not layout', () => {
  const CHANGES = [
    ['opacity', 0.8, 0.5],
    ['rotation', 10, 20],
    ['scale', 0.9, 0.8],
    ['offsetX', 5, 9],
    ['offsetY', 5, 9],
    ['grayscale', 0.5, 1],
    ['fillAmount', 0.7, 0.3],
  ];

  test.each(CHANGES)(
    'a change of %s arranges nothing: from code, bound, in flex or in a row',
    async (name, ...values) => {
      const box = (more) =>
        `<panel childLayout="center" width="40" height="20" backgroundColor="#f00" ${more}><text text="a"/></panel>`;
      const controller = { value: undefined, rows: [1, 2] };
      const bound = box(`${name}="\${= value}"`);
      const ui = await showControls(
        `${box('id="own"')}${bound}<panel childLayout="flex">${bound}</panel><control name="listBox" items="\${= rows}">${bound}</control>`,
        { controller },
      );
      await ui.settle();
      const { arranged } = ui.work();
      for (const value of values) {
        const before = ui.paint();
        controller.value = value;
        ui.element('own').setAttribute(name, value);
        await ui.advance(16);
        expect(ui.paint()).not.toEqual(before);
      }
      expect(ui.work().arranged).toBe(arranged);
    },
  );

  const panel = (cells, more = '', effect = '') =>
    `<panel id="all" childLayout="vertical" width="300" height="2000" ${more}><effect>${effect}</effect>${cells}</panel>`;
  const set = (name, scale) => (ui, step) => ui.element('all').setAttribute(name, step * scale);
  const wait = () => {};
  const scrolled = (cells) =>
    `<control id="view" name="scrollPanel" width="350" height="200">${panel(cells)}</control>`;
  const hold = (ui, step) => {
    ui.pointer.move(20 + 9 * step, 10);
    if (step === 1) ui.pointer.down();
  };

  test.each([
    ['an offset', panel, set('offsetX', 3)],
    ['opacity', panel, set('opacity', 0.1)],
    ['rotation', panel, set('rotation', 5)],
    ['scale', panel, set('scale', 0.1)],
    ['a position', panel, set('x', 3)],
    [
      'the effect move',
      (cells) => panel(cells, '', '<onActive name="move" direction="left" mode="in" length="900"/>'),
      wait,
    ],
    ['the effect fade', (cells) => panel(cells, '', '<onActive name="fade" start="#0" end="#f" length="900"/>'), wait],
    [
      'a transition',
      (cells) => panel(cells, 'offsetX="0" transition="offsetX 900"'),
      (ui) => set('offsetX', 99)(ui, 1),
    ],
    ['the wheel', scrolled, (ui) => [ui.pointer.move(50, 50), ui.pointer.wheel(0, 10)]],
    ['an arrow key', scrolled, (ui) => ui.keyboard.press('ArrowDown')],
    [
      'a dragged window',
      (cells) => `<control name="window" x="0" y="0" width="320" height="2100">${panel(cells)}</control>`,
      hold,
    ],
  ])('a frame of %s costs the same for 100 cells as for 1,000', async (_, wrap, change) => {
    const costs = [];
    for (const rows of [10, 100]) {
      const ui = await showControls(wrap(grid(rows)), { layout: 'absolute' });
      for (const step of [1, 2, 3]) await workOf(ui, () => change(ui, step));
      // The counters do not see a control that looks through its content.
      const looks = vi.spyOn(Object.getPrototypeOf(ui.element('all')), 'getChildren');
      costs.push([await workOf(ui, () => change(ui, 4)), looks.mock.calls.length]);
      looks.mockRestore();
    }
    expect(costs[0][0]).toBeGreaterThan(0);
    expect(costs[1]).toEqual(costs[0]);
  });
});

describe('nothing is kept', () => {
  /** Runs rounds that each return something made for that round, and counts how many of those are still alive. */
  async function survivors(ui, rounds, round) {
    const references = [];
    for (let count = 0; count < rounds; count++) {
      references.push(new WeakRef(round()));
      if (count % 10 === 0) await ui.advance(16);
    }
    await ui.advance(500);
    await collectGarbage();
    return references.filter((reference) => reference.deref()).length;
  }

  const content = () =>
    new PanelBuilder()
      .childLayoutFlex()
      .onActiveEffect(new EffectBuilder('pulsate'))
      .add(
        new ButtonBuilder('ok', 'OK'),
        new TextBuilder().text(() => 'bound'),
      );

  test('of 10,000 elements that were added, subscribed to and removed', async () => {
    const ui = await showControls('');
    ui.pointer.move(5, 5);
    const alive = await survivors(ui, 10_000, () => {
      const element = content().build(ui.element('layer'));
      element.subscribe(ButtonClickedEvent, () => element);
      element.markForRemoval();
      return element;
    });
    expect(alive).toBeLessThanOrEqual(1);
  });

  test('of 10,000 popups, beyond the few that stay at hand by id', async () => {
    const ui = await showControls('');
    new PopupBuilder('ask').childLayoutCenter().add(content()).registerPopup(ui.nifty);
    const alive = await survivors(ui, 10_000, () => {
      const popup = ui.nifty.createPopup('ask');
      ui.nifty.showPopup(ui.nifty.getCurrentScreen(), popup.getId());
      ui.nifty.closePopup(popup.getId());
      return popup;
    });
    expect(alive).toBeLessThanOrEqual(33);
  });

  test('of the subscriptions of 1,000 visits to a screen', async () => {
    const ui = await showControls('<control id="ok" name="button"/>');
    const alive = await survivors(ui, 1000, () => {
      const subscriber = () => {};
      ui.nifty.getCurrentScreen().subscribe('ok', ButtonClickedEvent, subscriber);
      ui.nifty.gotoScreen('start');
      return subscriber;
    });
    expect(alive).toBeLessThanOrEqual(1);
  });
});
