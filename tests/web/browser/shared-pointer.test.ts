import { describe, expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const BUTTON =
  '<panel id="p" width="100" height="50" backgroundColor="#fff"><interact onClick="hit(down)" onRelease="hit(up)"/></panel>';
const SCROLLER = `<control id="scroll" name="scrollPanel" width="200" height="200" horizontal="false">
  <panel id="content" width="150" height="2000"/></control>`;
const PIXI_EVENTS = ['pointerdown', 'pointerup', 'click', 'pointertap', 'rightdown', 'rightclick', 'wheel'];

/** A sprite under the whole UI, which notes what it gets. */
function addSprite(page, eventMode = 'static') {
  return page.evaluate(
    ([types, eventMode]) => {
      window.sprite = app.rootNode.addChild(new PIXI.Graphics({ eventMode }).rect(0, 0, 400, 300).fill(0x202020));
      for (const type of types) sprite.on(type, () => calls.push(`sprite ${type}`));
      frame();
    },
    [PIXI_EVENTS, eventMode],
  );
}

async function touches(page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
}

/** The wheel's event arrives some time after the call. */
async function turnWheel(page, pixels) {
  await page.evaluate(() => {
    window.hasTurned = new Promise((done) => addEventListener('wheel', () => setTimeout(done), { once: true }));
  });
  await page.mouse.wheel(0, pixels);
  await page.evaluate('hasTurned');
}

const scrolled = (page) => page.evaluate(() => [frame(), element('scroll').getY() - element('content').getY()][1]);

describe('what the UI takes', () => {
  test('a sprite beneath does not get, and it gets the rest', async () => {
    const page = await openPage(screenXml(BUTTON));
    await addSprite(page);
    await page.mouse.click(20, 20);
    await page.mouse.click(20, 20, { button: 'right' });
    await turnWheel(page, 100);
    expect(await page.takeCalls()).toEqual(['down', 'up']);

    await page.mouse.click(200, 200);
    await turnWheel(page, 100);
    expect(await page.takeCalls()).toEqual(
      ['pointerdown', 'pointerup', 'click', 'pointertap', 'wheel'].map((type) => `sprite ${type}`),
    );
  });

  test('includes the release of a press that was dragged off it', async () => {
    const page = await openPage(screenXml(BUTTON));
    await addSprite(page);
    await page.mouse.move(20, 20);
    await page.mouse.down();
    await page.mouse.move(200, 200);
    await page.mouse.up();
    expect(await page.takeCalls()).toEqual(['down', 'up']);
  });

  test('includes a tap, and everything under a modal popup', async () => {
    const head = '<popup id="ask" childLayout="center"><panel width="10" height="10"/></popup>';
    const page = await openPage(screenXml(BUTTON, { head }), { hasTouch: true });
    await addSprite(page);
    await page.touchscreen.tap(20, 20);
    expect(await page.takeCalls()).toEqual(['down', 'up']);
    await page.evaluate(() => {
      const { nifty } = app;
      nifty.showPopup(nifty.getCurrentScreen(), nifty.createPopup('ask').getId());
      frame();
    });
    await page.touchscreen.tap(300, 250);
    await page.mouse.click(300, 250);
    expect(await page.takeCalls()).toEqual([]);
  });

  test.each(['visible = false', 'removeFromParent()', 'destroy()'])(
    'includes a click that ends in display.%s',
    async (end) => {
      const page = await openPage(screenXml(BUTTON));
      await addSprite(page);
      await page.evaluate(`element('p').setHandler('onClick', () => void (app.display.${end}))`);
      await page.mouse.click(20, 20);
      expect(await page.takeCalls()).toEqual([]);
      await page.mouse.click(20, 20);
      expect(await page.takeCalls()).toContain('sprite pointertap');
      expect(await page.evaluate("app.pixi.stage.getChildrenByLabel('PressShield').length")).toBe(0);
    },
  );

  test("does not include the end of the game's drag, whatever other button joins in", async () => {
    const page = await openPage(screenXml(BUTTON));
    await addSprite(page);
    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(20, 20);
    await page.mouse.down({ button: 'right' });
    await page.mouse.up();
    await page.mouse.up({ button: 'right' });
    expect(await page.takeCalls()).toContain('sprite pointerup');
  });

  test('is told by tookEvent for every event of the gesture, from Pixi or the DOM', async () => {
    const page = await openPage(screenXml(BUTTON));
    await page.evaluate((types) => {
      const note = (event) => calls.push([event.type, app.display.tookEvent(event)]);
      Object.assign(app.pixi.stage, { eventMode: 'static', hitArea: app.pixi.screen });
      for (const type of types) app.pixi.stage.on(type, note);
      for (const type of ['mousedown', 'mouseup', 'click', 'dblclick', 'auxclick', 'contextmenu', 'wheel'])
        addEventListener(type, note);
    }, PIXI_EVENTS);
    for (const [x, isTaken] of [
      [20, true],
      [200, false],
    ]) {
      await page.mouse.dblclick(x, 20);
      await page.mouse.click(x, 20, { button: 'right' });
      await turnWheel(page, 100);
      const answers = (await page.takeCalls()).filter(Array.isArray);
      expect(answers.length).toBeGreaterThan(20);
      expect(answers.filter(([, answer]) => answer !== isTaken)).toEqual([]);
    }
  });

  test('does not include a press on an interactive sprite in front', async () => {
    const page = await openPage(screenXml(BUTTON));
    await addSprite(page);
    await page.evaluate(() => [app.guiNode.addChild(sprite), frame()]);
    await page.mouse.click(20, 20);
    expect((await page.takeCalls()).filter((call) => !call.startsWith('sprite'))).toEqual([]);
  });
});

test("the moves that Pixi makes up for a 'dynamic' sprite release nothing", async () => {
  const page = await openPage(screenXml(BUTTON));
  await addSprite(page, 'dynamic');
  await page.evaluate(() => {
    sprite.removeAllListeners();
    app.inputManager.addMapping('fire', 'MouseLeft');
    app.inputManager.addActionListener('fire', (isPressed) => calls.push(`fire ${isPressed}`));
    PIXI.Ticker.system.start();
  });
  const madeUpMove = () =>
    page.evaluate(
      () => new Promise((done) => document.addEventListener('pointermove', ({ isTrusted }) => isTrusted || done())),
    );
  for (const [x, pressed, released] of [
    [200, 'fire true', 'fire false'],
    [20, 'down', 'up'],
  ]) {
    await page.mouse.move(x, 20);
    await page.mouse.down();
    await page.mouse.move(x + 1, 20);
    await madeUpMove();
    expect(await page.takeCalls()).toEqual([pressed]);
    await page.mouse.up();
    expect(await page.takeCalls()).toEqual([released]);
  }
});

describe('whatever stops a sprite from being hit stops a display', () => {
  async function openScene() {
    const page = await openPage(
      screenXml('<control name="button" width="100" height="50"><interact onClick="hit(down)"/></control>', {
        head: STANDARD,
      }),
    );
    await page.evaluate(() => {
      window.scene = app.pixi.stage.addChild(new PIXI.Container({ children: [app.display] }));
      frame();
    });
    await page.mouse.click(20, 20);
    expect(await page.takeCalls()).toEqual(['down']);
    return page;
  }

  test.each([
    ['scene.removeFromParent()', []],
    ['app.pixi.renderer.generateTexture(scene.removeFromParent() ?? scene)', []],
    ['scene.visible = false', []],
    ['scene.renderable = false', []],
    ['app.display.renderable = false', []],
    ["scene.eventMode = 'none'", ['down']],
    ["app.display.eventMode = 'none'", ['down']],
    ['scene.interactiveChildren = false', ['down']],
    ['scene.hitArea = new PIXI.Rectangle(50, 0, 50, 50)', ['down']],
    ['scene.mask = scene.addChild(new PIXI.Graphics().rect(50, 0, 50, 50).fill(0))', ['down']],
  ])('%s', async (change, byKey) => {
    const page = await openScene();
    await page.evaluate(`${change}; frame(600); frame(); 0`);
    await page.mouse.click(20, 20);
    expect(await page.takeCalls()).toEqual([]);
    await page.keyboard.press('Enter');
    expect(await page.takeCalls()).toEqual(byKey);
  });

  test('and a mask lets through what it shows', async () => {
    const page = await openScene();
    await page.evaluate('scene.mask = scene.addChild(new PIXI.Graphics().rect(50, 0, 50, 50).fill(0)); frame(600)');
    await page.mouse.click(70, 20);
    expect(await page.takeCalls()).toEqual(['down']);
  });
});

test.each([
  ['border: 40px solid; padding: 10px', [52, 52], [148, 98], [48, 60]],
  ['width: 400px; height: 600px; object-fit: contain', [2, 152], [98, 198], [20, 145]],
  ['width: 200px; height: 300px; object-fit: cover; object-position: 0 0', [2, 2], [98, 48], [102, 20]],
])('clicks land on what is drawn, on a canvas with %s', async (css, first, last, beside) => {
  const page = await openPage(screenXml(BUTTON));
  await page.evaluate((css) => {
    app.pixi.canvas.style.cssText += css;
  }, css);
  await page.mouse.click(...beside);
  expect(await page.takeCalls()).toEqual([]);
  for (const point of [first, last]) await page.mouse.click(...point);
  expect(await page.takeCalls()).toEqual(['down', 'up', 'down', 'up']);
});

test('a canvas in a closed shadow root takes clicks', async () => {
  const page = await openPage(screenXml(BUTTON));
  await page.evaluate(() => {
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' }).append(app.pixi.canvas);
  });
  await page.mouse.click(20, 20);
  expect(await page.takeCalls()).toEqual(['down', 'up']);
});

describe('devices', () => {
  test('two fingers scroll as far as one', async () => {
    const distances = [];
    for (const columns of [[50], [50, 100]]) {
      const page = await openPage(screenXml(SCROLLER, { head: STANDARD }), { hasTouch: true });
      const touch = await touches(page);
      await touch('touchStart', ...columns.map((x) => [x, 180]));
      for (let y = 160; y >= 80; y -= 20) await touch('touchMove', ...columns.map((x) => [x, y]));
      await expect.poll(() => scrolled(page)).toBeGreaterThan(70);
      await touch('touchCancel');
      distances.push(await scrolled(page));
    }
    expect(distances[1]).toBe(distances[0]);
    expect(distances[0]).toBeLessThanOrEqual(100);
  });

  test('a pen scrolls by dragging', async () => {
    const page = await openPage(screenXml(SCROLLER, { head: STANDARD }));
    const session = await page.context().newCDPSession(page);
    const pen = (type, y) =>
      session.send('Input.dispatchMouseEvent', { type, x: 50, y, button: 'left', buttons: 1, pointerType: 'pen' });
    await pen('mousePressed', 180);
    for (const y of [150, 120, 90]) await pen('mouseMoved', y);
    expect(await scrolled(page)).toBeGreaterThan(50);
  });

  test('the wheel scrolls the panel under it, and keeps the page still', async () => {
    const page = await openPage(screenXml(SCROLLER, { head: STANDARD }));
    await page.evaluate(() => addEventListener('wheel', (event) => calls.push(event.defaultPrevented)));
    for (const x of [50, 300]) {
      await page.mouse.move(x, 50);
      await turnWheel(page, 100);
    }
    await page.evaluate('frame(1000)');
    expect([await scrolled(page), await page.takeCalls()]).toEqual([100, [true, false]]);
  });

  test('a cancelled touch ends its press with no release', async () => {
    const page = await openPage(screenXml(BUTTON), { hasTouch: true });
    const touch = await touches(page);
    await touch('touchStart', [20, 20], [200, 200]);
    expect(await page.evaluate(() => app.inputManager.getTouches().length)).toBe(1);
    await touch('touchCancel');
    await expect.poll(() => page.evaluate(() => app.inputManager.getTouches())).toEqual([]);
    expect(await page.takeCalls()).toEqual(['down']);
  });

  test("the browser's menu opens only where neither the UI nor a mapping has the right button", async () => {
    const page = await openPage(
      screenXml('<panel width="100" height="50"><interact onSecondaryClick="hit(ui)"/></panel>'),
    );
    await page.evaluate(() => addEventListener('contextmenu', (event) => calls.push(event.defaultPrevented)));
    await page.mouse.click(20, 20, { button: 'right' });
    await page.mouse.click(200, 200, { button: 'right' });
    await page.evaluate(() => void app.inputManager.addMapping('aim', 'MouseRight'));
    await page.mouse.click(200, 200, { button: 'right' });
    expect(await page.takeCalls()).toEqual(['ui', true, false, true]);
  });
});
