import { expect, test } from 'vitest';
import { useSite } from '../../support/browser.ts';

const open = useSite('demo/vite.config.ts');

/** Runs in the page before its scripts: takes over the clock and the gamepad, and counts draw calls. */
function instrument() {
  window.__PIXI_APP_INIT__ = (app) => (window.app = app);
  const pad = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ value: 0 })) };
  navigator.getGamepads = () => [pad];
  let calls = 0;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
    const draw = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      calls++;
      draw.apply(this, args);
    };
  }
  window.connect = () => {
    window.app?.ticker?.stop();
    window.display = window.app?.stage.getChildByLabel('NiftyDisplay');
    window.ui = window.display?.getNifty().getCurrentScreen();
    window.gallery = window.ui?.getScreenController();
    return window.ui !== undefined;
  };
  window.advance = async (count, milliseconds = 16) => {
    for (let frame = 0; frame < count; frame++) {
      await display.getNifty().whenLoaded();
      display.update(milliseconds);
    }
  };
  window.drawCalls = async () => {
    await advance(3);
    calls = 0;
    app.render();
    return calls;
  };
  window.play = async (buttons) => {
    for (const name of buttons.split(' ')) {
      for (const value of [1, 0]) {
        pad.buttons[{ A: 0, B: 1, Up: 12, Down: 13, Left: 14, Right: 15 }[name]].value = value;
        await advance(2);
      }
    }
  };
}

async function openGallery(options) {
  const page = await open('gallery/', { ...options, before: (blank) => blank.addInitScript(instrument) });
  await page.waitForFunction('connect()', null, { polling: 50 });
  await page.evaluate('advance(2)');
  return page;
}

// Few pixels keep drawing in software quick.
const DESKTOP = { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 0.5 };

test('every page, in both themes and under a popup, takes at most 4 draw calls', async () => {
  const page = await openGallery(DESKTOP);
  const counts = await page.evaluate(async () => {
    const found = [];
    for (const [index, { id }] of gallery.links.entries()) {
      gallery.open(id);
      await gallery.useTheme(index % 2 ? 'neon' : 'default');
      found.push(await drawCalls());
    }
    void gallery.askToQuit();
    return [...found, await drawCalls()];
  });
  expect(Math.min(...counts)).toBeGreaterThan(0);
  expect(Math.max(...counts)).toBeLessThanOrEqual(4);
  expect(page.problems).toEqual([]);
});

test('a d-pad, A and B walk through every page', async () => {
  const page = await openGallery(DESKTOP);
  const play = (buttons) => page.evaluate((names) => window.play(names), buttons);
  const focused = () => page.evaluate('ui.getFocusedElement().getId()');
  /** Makes for the sidebar, then along it, as a player would. */
  async function goTo(id) {
    for (let tries = 0; !(await focused()).endsWith('-link') && tries < 40; tries++)
      await play(tries % 4 === 3 ? 'Up' : 'Left');
    const ids = await page.evaluate('gallery.links.map(({ id }) => `${id}-link`)');
    const distance = ids.indexOf(`${id}-link`) - ids.indexOf(await focused());
    await play(`${(distance > 0 ? 'Down ' : 'Up ').repeat(Math.abs(distance))}A Right`);
    expect(await page.evaluate('gallery.page.id')).toBe(id);
  }
  for (const [id, buttons, event] of [
    ['overview', 'Down A Down A', 'DropDownSelectionChangedEvent sector Perseus Arm'],
    ['buttons', 'Down A', 'CheckBoxStateChangedEvent hard false'],
    ['ranges', 'Right', 'SliderChangedEvent power 85'],
    ['text', 'A Up A', 'TextFieldSubmitEvent name'],
    ['lists', 'Down Down A', 'ListBoxSelectionChangedEvent stars'],
    ['scrolling', `${'Down '.repeat(9)}A`, 'CheckBoxStateChangedEvent trade-shield true'],
    ['windows', 'Right A', 'TabSelectedEvent systems 1'],
    ['inventory', 'A Up A', 'DroppableDroppedEvent hand'],
    ['popups', 'A B Down A', 'MessageBoxAnsweredEvent notice Install'],
    ['console', 'Down A Up A', 'ChatTextSendEvent chat'],
  ]) {
    await goTo(id);
    await play(buttons);
    expect.soft((await page.evaluate('gallery.lastEvent')).replaceAll('  ', ' ')).toContain(event);
  }
  await goTo('overview');
  expect(page.problems).toEqual([]);
});

test('on a phone, a flick scrolls the page on after the finger has lifted', async () => {
  const page = await openGallery({ viewport: { width: 370, height: 600 }, hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, y) => session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 60, y }] : [] });
  const top = () => page.evaluate('ui.getElementById("stage").getY()');
  const start = await top();
  await touch('touchStart', 560);
  for (const y of [540, 520, 500, 480]) {
    await touch('touchMove', y);
    await page.waitForFunction((at) => ui.getElementById('stage').getY() <= at, start - (560 - y), { polling: 20 });
    await page.evaluate('advance(1)');
  }
  await touch('touchEnd');
  const atRelease = await top();
  await page.evaluate('advance(200)');
  const atRest = await top();
  await page.evaluate('advance(20)');
  expect(atRelease).toBe(start - 80);
  expect(atRest).toBeLessThan(atRelease - 100);
  expect([await top(), page.problems]).toEqual([atRest, []]);
});
