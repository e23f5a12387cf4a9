import fc from 'fast-check';
import { NiftyEvent, ScrollPanel } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { showControls } from '../support/ui.ts';

const HINT = '<effect><onFocus name="hint" hintText="tip" offsetX="left" offsetY="top"/></effect>';
const CONTROLS = {
  button: '',
  checkbox: '',
  radioButton: '',
  textfield: '',
  textArea: 'height="40"',
  dropDown: 'items="a, b"',
  listBox: 'items="a, b, c" horizontal="off"',
  treeBox: 'horizontal="off"',
  horizontalSlider: '',
  verticalSlider: 'height="80"',
  horizontalScrollbar: 'worldMax="900"',
  verticalScrollbar: 'height="80" worldMax="900"',
  imageSelect: 'imageList="icon.png, wide.png" imageWidth="24" imageHeight="24"',
  draggable: 'width="30" height="30"',
};
const IDS = Object.keys(CONTROLS);
const [TOP, BOTTOM] = [60, 260];
const BODY = `<control id="s" name="scrollPanel" y="${TOP}" x="0" width="300" height="${BOTTOM - TOP}" horizontal="false">
  <panel childLayout="vertical" width="200"><effect><onCustom name="move" mode="toOffset" offsetX="40" length="100" neverStopRendering="true"/></effect>
    ${IDS.map((id) => `<control id="${id}" name="${id}" ${CONTROLS[id]}>${HINT}</control>`).join('')}
  </panel></control>`;

/** What the game does in the middle of a gesture. Those that move the focus must leave it in view. */
const MEDDLING = {
  hide: (element) => element.hide(),
  show: (element) => element.show(),
  disable: (element) => element.disable(),
  enable: (element) => element.enable(),
  focus: (element) => element.setFocus(),
  scroll: (_, ui, amount) => ui.control('s', ScrollPanel).setVerticalPos(40 * amount),
  slide: (element) => element.getParent().startEffect('onCustom'),
  resize: (_, ui, amount) => ui.resize(400 + 10 * amount, 400),
  tab: (_, ui) => ui.keyboard.press('Tab'),
};
const pick = fc.nat(IDS.length - 1);
const gesture = fc.record({
  device: fc.constantFrom('pointer', 'touch'),
  target: fc.constantFrom(...IDS),
  travel: fc.constantFrom([0, 0], [50, 0], [0, -50]),
  meddling: fc.array(fc.tuple(fc.constantFrom(...Object.keys(MEDDLING)), pick, fc.boolean()), { maxLength: 3 }),
});

test('in mid-gesture, the focus shows, nothing floats loose, and input lands only where it was aimed', async () => {
  const play = async (gestures) => {
    const ui = await showControls(BODY, { layout: 'absolute', height: 400 });
    const screen = ui.nifty.getCurrentScreen();
    const touched = new Set();
    ui.nifty.subscribe(/./, NiftyEvent, (id, { constructor: { name } }) => {
      if (/Click|Release|Changed|Drag/.test(name) && !id.startsWith('s#') && id !== 's') touched.add(id.split('#')[0]);
    });
    const checkFloating = () => {
      const focused = screen.getFocusedElement();
      const tip = ui.paint().find(({ text }) => text === 'tip');
      const { x, y, isInView } = focused?.internals.drawnBox ?? {};
      if (tip && y >= 0) expect([tip.x - x, tip.y - y, isInView]).toEqual([9, 5, true]);
      const list = screen.findElementById('#list-panel')?.getBox();
      const face = ui.element('dropDown').internals.drawnBox;
      if (list) expect([list.x, list.y]).toEqual([face.x, face.y + face.height]);
    };
    for (const { device, target, travel, meddling } of gestures) {
      ui.keyboard.press('Escape');
      ui.element(target).scrollIntoView();
      await ui.settle();
      const { x, y, height } = ui.element(target).internals.drawnBox;
      const isOpen = ui.element(target).isVisible() && ui.element(target).isEnabled();
      touched.clear();
      ui[device].move(x + 12, y + height / 2);
      ui[device].down();
      for (const [name, amount, isOnTarget] of meddling) {
        const before = screen.getFocusedElement();
        MEDDLING[name](ui.element(isOnTarget ? target : IDS[amount]), ui, amount);
        await ui.advance(0);
        const focused = screen.getFocusedElement();
        if (focused && focused !== before) {
          const box = focused.getBox();
          expect([name, box.y >= TOP, box.y + box.height <= BOTTOM]).toEqual([name, true, true]);
        }
        await ui.advance(48);
        checkFloating();
      }
      ui[device].move(x + 12 + travel[0], y + height / 2 + travel[1]);
      ui[device].up();
      await ui.settle();
      checkFloating();
      expect([...touched].filter((id) => id !== target || !isOpen)).toEqual([]);
      expect(ui.element('draggable').internals.drawnBox.y).toBe(ui.box('draggable')[1]);
    }
    ui.destroy();
  };
  await fc.assert(fc.asyncProperty(fc.array(gesture, { minLength: 1, maxLength: 5 }), play), {
    seed: 15,
    numRuns: 150,
  });
});
