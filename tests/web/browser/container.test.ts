import { describe, expect, test } from 'vitest';
import { pixelsOf, useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const RED = '<panel width="100%" height="100%" backgroundColor="#f00"/>';

async function colorsAt(page, ...points) {
  const pixels = await pixelsOf(await page.screenshot());
  return points.map(([x, y]) => pixels.at(x, y).slice(0, 3).join());
}

test('its bounds follow its size, and so does a filter', async () => {
  const page = await openPage(screenXml(RED));
  const sizes = await page.evaluate(() => {
    const { display } = app;
    display.filters = [new PIXI.AlphaFilter()];
    return [100, 300].map((width) => {
      display.resize(width, 200);
      frame();
      return [display.width, display.getBounds().width];
    });
  });
  expect(sizes).toEqual([
    [100, 100],
    [300, 300],
  ]);
  expect(await colorsAt(page, [295, 195], [305, 195])).toEqual(['255,0,0', '0,0,0']);
});

test('it takes the mask, tint, alpha and blend mode of the containers around it', async () => {
  const page = await openPage(screenXml('<panel width="100%" height="100%" backgroundColor="#fff"/>'));
  await page.evaluate(() => {
    app.rootNode.addChild(new PIXI.Graphics().rect(0, 0, 400, 300).fill(0x0000ff));
    const scene = app.pixi.stage.addChild(new PIXI.Container({ children: [app.display] }));
    Object.assign(scene, { tint: 0xff0000, alpha: 0.4, blendMode: 'add' });
    scene.mask = scene.addChild(new PIXI.Graphics().rect(0, 0, 100, 100).fill(0xffffff));
    frame();
  });
  expect(await colorsAt(page, [50, 50], [150, 50])).toEqual(['102,0,255', '0,0,255']);
});

test("it shows whatever defaults the game has given Pixi's textures", async () => {
  const page = await openPage('', { starts: false });
  await page.evaluate((xml) => {
    Object.assign(PIXI.TextureSource.defaultOptions, { autoGenerateMipmaps: true, resolution: 2, antialias: true });
    return start(xml);
  }, screenXml('<image filename="orange.svg" width="40" height="40"/><panel height="40" backgroundColor="#f00"/>'));
  const [image, panel] = await colorsAt(page, [20, 20], [20, 60]);
  expect([image.split(',')[0], panel, page.problems]).toEqual(['255', '255,0,0', []]);
});

test('an additive panel shows under a filter', async () => {
  const page = await openPage(
    screenXml(
      `<panel height="40"><effect><onActive name="blendMode" blendMode="add"/></effect>
      <panel backgroundColor="#f00"/></panel>`.replace('<panel height', '<panel childLayout="center" height'),
    ),
  );
  const plain = await colorsAt(page, [20, 20]);
  await page.evaluate(() => {
    app.display.filters = [new PIXI.ColorMatrixFilter()];
    frame();
  });
  expect([plain, await colorsAt(page, [20, 20])]).toEqual([['255,0,0'], ['255,0,0']]);
});

test('showInElement draws a turned and trimmed texture as a sprite does', async () => {
  const page = await openPage(screenXml('<panel id="icon" width="80" height="60"/>'));
  await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
    const context = canvas.getContext('2d');
    for (const [index, color] of ['#f00', '#0f0', '#00f', '#ff0'].entries()) {
      context.fillStyle = color;
      context.fillRect(10 + 20 * (index % 2), 30 * (index >> 1), 20, 30);
    }
    const { Rectangle } = PIXI;
    const texture = new PIXI.Texture({
      source: PIXI.Texture.from(canvas).source,
      frame: new Rectangle(10, 0, 40, 60),
      orig: new Rectangle(0, 0, 80, 60),
      trim: new Rectangle(20, 20, 60, 40),
      rotate: 2,
    });
    lib.showInElement(app.display, element('icon'), texture);
    app.rootNode.addChild(new PIXI.Sprite({ texture, x: 200 }));
    frame(16);
  });
  const points = [10, 35, 65].flatMap((x) => [10, 30, 50].map((y) => [x, y]));
  const bySprite = await colorsAt(page, ...points.map(([x, y]) => [x + 200, y]));
  expect(new Set(bySprite).size).toBe(5);
  expect(await colorsAt(page, ...points)).toEqual(bySprite);
});

describe('what belongs to the game', () => {
  test('its cursor comes back when the pointer leaves a field', async () => {
    const page = await openPage(screenXml('<control name="textfield" width="100"/>', { head: STANDARD }));
    await page.evaluate(() => {
      const { events } = app.pixi.renderer;
      events.cursorStyles.default = 'crosshair';
      // Pixi applies a cursor only when its name changes, and the browser may have moved the mouse already.
      events.setCursor('wait');
    });
    const cursors = [];
    for (const y of [200, 10, 200]) {
      await page.mouse.move(20, y);
      cursors.push(await page.evaluate(() => [frame(), app.pixi.canvas.style.cursor][1]));
    }
    expect(cursors).toEqual(['crosshair', 'text', 'crosshair']);
  });

  test("its ticker's speed and least frame rate set the UI's time", async () => {
    const page = await openPage(screenXml(''));
    const frames = await page.evaluate(() => {
      app.stateManager.attach(
        Object.assign(new lib.BaseAppState(), { update: (tpf) => calls.push(Math.round(tpf * 1000)) }),
      );
      const { ticker } = app.pixi;
      ticker.lastTime = 0;
      ticker.update(20);
      ticker.speed = 0.5;
      ticker.update(40);
      ticker.speed = 0;
      ticker.update(60);
      Object.assign(ticker, { speed: 1, minFPS: 25 });
      ticker.update(160);
      return calls;
    });
    expect(frames).toEqual([20, 10, 0, 40]);
  });

  test('its own onRender on the display is called, and stops nothing', async () => {
    const page = await openPage(screenXml('<panel id="p" height="40"/>'));
    await page.evaluate(() => {
      app.display.onRender = () => calls.push('render');
      element('p').setAttribute('backgroundColor', '#f00');
      app.pixi.render();
    });
    expect([await page.takeCalls(), await colorsAt(page, [20, 20])]).toEqual([['render'], ['255,0,0']]);
  });
});

test.each(['true', 'true, { children: true }'])('stop() may come after pixi.destroy(%s)', async (options) => {
  const page = await openPage(screenXml('<control name="textfield"/>', { head: STANDARD }));
  await page.mouse.move(20, 10);
  await page.evaluate(`frame(); app.pixi.destroy(${options}); app.stop()`);
  await page.keyboard.press('a');
  await page.mouse.click(20, 20);
  expect(page.problems).toEqual([]);
});

test('WebGL 1 is refused in words', async () => {
  const page = await openPage('', { starts: false });
  await expect(page.evaluate(() => start('', { preferWebGLVersion: 1 }))).rejects.toThrow(/needs WebGL 2/);
});
