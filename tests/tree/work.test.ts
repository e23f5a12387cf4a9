import { ButtonBuilder, ButtonClickedEvent, EffectBuilder, PanelBuilder, PopupBuilder, TextBuilder } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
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
