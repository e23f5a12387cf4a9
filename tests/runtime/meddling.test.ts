import fc from 'fast-check';
import { ElementHideEvent, ElementShowEvent, PanelBuilder } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { flatten, open } from '../support/ui.ts';

const EVENTS = ['onStartScreen', 'onEndScreen', 'onShow', 'onHide', 'onClick', 'onGetFocus', 'onLostFocus'];
const fadeOn = (event) =>
  `<${event} name="fade" start="#8" end="#0" length="40" onStartEffect="meddle()" onEndEffect="meddle()"/>`;
const STYLE = `<style id="busy"><attributes childLayout="vertical" focusable="true" backgroundColor="#fff" padding="8"/>
  <interact onClick="meddle()" onRelease="meddle()"/><effect>${EVENTS.map(fadeOn).join('')}</effect></style>`;
const BODY = `<panel id="a" style="busy" accessibleName="\${CALL.meddle()}"><panel id="b" style="busy"/></panel>
  <panel id="c" style="busy" accessibleName="\${BIND.meddled}"/>
  <repeat each="\${BIND.rows}"><panel id="row\${BIND.item}" style="busy"/></repeat>`;
const screen = (id) =>
  `<screen id="${id}" controller="test"><layer id="layer" childLayout="vertical">${BODY}</layer></screen>`;
const XML = `<nifty>${STYLE}${screen('start')}${screen('other')}<popup id="ask" style="busy" focusable="false">${BODY}</popup></nifty>`;
const IDS = ['a', 'b', 'c', 'row1', 'row2'];

const ACTIONS = {
  hide: ({ element }) => element?.hide(),
  show: ({ element }) => element?.show(),
  toggle: ({ element }) => element?.setEnabled(!element.isEnabled()),
  focus: ({ element }) => element?.setFocus(),
  remove: ({ element }) => element?.markForRemoval(),
  move: ({ element, screen }) => element?.markForMove(screen.getElementById('layer'), 0),
  add: ({ element }) => element?.add(new PanelBuilder().style('busy')),
  rows: ({ controller, pick }) => Object.assign(controller, { rows: [[], [1], [2, 1], [1, 2, 3], [3]][pick] }),
  go: ({ nifty, pick }) => nifty.gotoScreen(pick % 2 ? 'other' : 'start'),
  open: ({ nifty, screen }) => screen && nifty.showPopup(screen, nifty.createPopup('ask').getId()),
  close: ({ nifty, controller }) => nifty.closePopup(nifty.getTopMostPopup()?.getId() ?? '', () => controller.meddle()),
  restyle: ({ nifty }) => nifty.setThemeValues({}),
  nothing() {},
};
const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(IDS.length - 1));

test('game code may change anything from any callback, and leaves a screen that works', async () => {
  const play = async (steps) => {
    const waiting = [];
    const controller = {
      rows: [1, 2],
      meddle() {
        const [name, pick] = waiting.pop() ?? ['nothing'];
        if (name === 'nothing') return;
        const screen = ui.nifty.getCurrentScreen();
        ACTIONS[name]({ nifty: ui.nifty, screen, element: screen?.findElementById(IDS[pick]), controller, pick });
      },
      get meddled() {
        return this.meddle();
      },
      bind: () => controller.meddle(),
      onStartScreen: () => controller.meddle(),
      onEndScreen: () => controller.meddle(),
    };
    const ui = await open({ xml: XML, controller });
    const { nifty } = ui;
    for (const type of [ElementHideEvent, ElementShowEvent]) nifty.subscribe(/./, type, () => controller.meddle());
    await ui.settle();
    waiting.push(...steps);
    for (let frame = 0; waiting.length > 0; frame++) {
      controller.meddle();
      ui.clickAt(20, (frame * 70) % 300);
      await ui.advance(16);
    }
    ui.pointer.move(-1, -1);
    await ui.settle();
    await ui.settle();

    const current = nifty.getCurrentScreen();
    expect(current.isRunning()).toBe(true);
    const top = nifty.getTopMostPopup();
    if (top) expect(current.getRootElement().contains(top)).toBe(true);
    const all = (element) => [element, ...element.getChildren().flatMap(all)];
    const elements = all(current.getRootElement());
    expect(elements.filter((element) => element.isRemoved())).toEqual([]);
    expect(new Set(elements).size).toBe(flatten(ui.layout()).length + 1);
    for (const element of elements) expect(element.isVisible()).toBe(element.getAttribute('visible') !== 'false');
    const faded = ui.paint().filter(({ color }) => color !== '#ffffffff');
    expect([faded, ui.takeDiagnostics()]).toEqual([[], []]);
    ui.destroy();
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 25, size: 'max' }), play), {
    seed: 8,
    numRuns: 300,
  });
});
