import { beforeAll, describe, expect, test } from 'vitest';
import { ART, ART_HTML, ART_SIZE, artXml } from '../../support/art.ts';
import { pixelsOf } from '../../support/browser.ts';
import { difference, frameOf, RENDERERS, useRenderers } from '../../support/renderers.ts';
import { open, screenXml } from '../../support/ui.ts';

const pages = useRenderers('tests/web/browser/harness/vite.config.ts', { viewport: ART_SIZE }, async (page) => {
  await page.goto('/');
  await page.evaluate((preference) => start('', { preference, resizeTo: undefined }), page.renderer);
});

const SMALL = { width: 200, height: 100 };
const absolute = (body) => screenXml(body, { layout: 'absolute' });
const square = (color, rest = '') => `<panel x="0" y="0" width="40" height="40" backgroundColor="${color}" ${rest}/>`;
const MIXED = `<panel x="5" y="5" width="190" height="90" childLayout="vertical" backgroundColor="#234" borderRadius="8">
  <text id="a" text="1"/><text font="large.fnt" text="Bitmap"/><image filename="icon.png"/></panel>`;

/** Clears a page's stage and shows a new UI. `arrange` runs in the page before the frame that is returned. */
async function draw(page, xml, arrange = () => {}, size = SMALL) {
  await page.evaluate(
    ([xml, { width, height }]) => {
      app.stop();
      for (const child of pixi.stage.removeChildren()) child.destroy({ children: true });
      pixi.renderer.resize(width, height);
      return show(pixi, xml);
    },
    [xml, size],
  );
  return change(page, arrange);
}

async function change(page, how, argument) {
  await page.evaluate(how, argument);
  await page.evaluate(() => app.update(16));
  return frameOf(page);
}

/** Within the rounding of a blend. */
function expectColors({ at }, expected) {
  const found = expected.map(([x, y, ...color]) => {
    const real = at(x, y).slice(0, 3);
    return [x, y, ...real.map((level, channel) => (Math.abs(level - color[channel]) <= 2 ? color[channel] : level))];
  });
  expect(found).toEqual(expected);
}

describe('the art attributes', () => {
  let css;
  beforeAll(async () => {
    const page = await pages.blank();
    await page.goto('/');
    await page.setContent(ART_HTML);
    css = await pixelsOf(await page.screenshot());
    await page.close();
  });
  // A jagged edge is off by more than 100 in single pixels, and a misplaced one by more than 30 in blocks.
  const unlike = (one, other) =>
    ART.filter(({ cell }) => difference(one, other, 1, cell) > 90 || difference(one, other, 4, cell) > 16).map(
      ({ name }) => name,
    );

  test.each(RENDERERS)('on %s look like the same in CSS, with smooth edges', async (renderer) => {
    expect(unlike(await draw(pages[renderer], artXml(), undefined, ART_SIZE), css)).toEqual([]);
  });

  test('in the headless PNG look like it too', async () => {
    const ui = await open({ xml: artXml(), ...ART_SIZE });
    expect(unlike(await pixelsOf(await ui.png()), css)).toEqual([]);
  });

  test.each(['webgl', 'webgpu'])('on %s take one draw call, but for multiplying', async (renderer) => {
    const xml = artXml(ART.filter(({ name }) => name !== 'multiply'));
    expect((await draw(pages[renderer], xml)).draws).toBe(1);
  });
});

describe.each(RENDERERS)('on %s', (renderer) => {
  const hasShaders = renderer !== 'canvas';

  test('only its own back end is downloaded', () => {
    const backEnds = pages[renderer].fetched.flatMap((file) => /^(WebGl|WebGpu|Canvas)BackEnd/.exec(file)?.[1] ?? []);
    expect(backEnds.map((name) => name.toLowerCase())).toEqual([renderer]);
  });

  test.each(['rotation="17"', 'scale="0.93"'])('tiles and steps of a gradient show no seams with %s', async (look) => {
    const box = `y="10" width="80" height="80" ${look}`;
    const steps = ['#f00', '#ff0', '#f0f'].map((color, at) => `<value offset="${50 * at}%" color="${color}"/>`);
    const { at } = await draw(
      pages[renderer],
      absolute(`<image x="10" ${box} filename="orange.gif" imageMode="repeat:0,0,12,8"/>
        <panel x="110" ${box}><effect><onActive name="gradient">${steps.join('')}</onActive></effect></panel>`),
    );
    const reds = [30, 130].flatMap((left) =>
      Array.from({ length: 40 * 40 }, (_, index) => at(left + (index % 40), 30 + Math.floor(index / 40))[0]),
    );
    expect(Math.min(...reds)).toBeGreaterThan(hasShaders ? 250 : 225);
  });

  test('a panel that turns, scales and fades with its children equals one drawn anew', async () => {
    const page = pages[renderer];
    const xml = (look) => absolute(MIXED.replace('<panel', `<panel id="moved" childClip="rounded" ${look}`));
    const fresh = await draw(page, xml('rotation="8" scale="0.8" opacity="0.5"'));
    await draw(page, xml(''));
    const live = await change(page, () => {
      for (const [rotation, scale, opacity] of [
        [0, 0.9, 1],
        [4, 0.9, 0.7],
        [6, 0.7, 0.6],
        [8, 0.8, 0.5],
      ]) {
        for (const [name, value] of Object.entries({ rotation, scale, opacity }))
          element('moved').setAttribute(name, String(value));
        frame(16);
      }
    });
    expect(difference(live, fresh, 4)).toBeLessThanOrEqual(8);
  });

  test('a display takes the mask, tint, alpha and blend mode around it', async () => {
    const frame = await draw(pages[renderer], absolute(square('#fff')), () => {
      app.rootNode.addChild(new PIXI.Graphics().rect(0, 0, 200, 100).fill(0x0000ff));
      const scene = pixi.stage.addChild(new PIXI.Container({ children: [app.display] }));
      Object.assign(scene, { tint: 0xff0000, alpha: 0.4, blendMode: 'add' });
      scene.mask = scene.addChild(new PIXI.Graphics().rect(0, 0, 20, 100).fill(0xffffff));
      pixi.stage.addChild(new PIXI.Graphics().rect(100, 0, 20, 20).fill(0x00ff00));
    });
    expectColors(frame, [
      [10, 10, 102, 0, 255],
      [30, 10, 0, 0, 255],
      [110, 10, 0, 255, 0],
    ]);
  });

  test('two displays keep their own place and tint, one in a render group that moves', async () => {
    const page = pages[renderer];
    const xml = absolute(square('#fff'));
    await draw(page, xml);
    await change(
      page,
      async (xml) => {
        window.group = pixi.stage.addChild(new PIXI.Container({ isRenderGroup: true, x: 50, tint: 0xffff00 }));
        const display = group.addChild(new lib.NiftyDisplay(pixi, { controllers: { test: {} }, autoUpdate: false }));
        Object.assign(display, { y: 10, scale: 2, tint: 0x00ffff });
        await display.getNifty().fromXml({ xml });
      },
      xml,
    );
    expectColors(await change(page, () => void group.position.set(100, 0)), [
      [39, 39, 255, 255, 255],
      [99, 50, 0, 0, 0],
      [100, 10, 0, 255, 0],
      [179, 89, 0, 255, 0],
      [180, 89, 0, 0, 0],
    ]);
  });

  test('a display that is cached as a texture stays in its place', async () => {
    const frame = await draw(pages[renderer], absolute(square('#f00')), () => {
      app.display.position.set(30, 20);
      pixi.stage.addChild(new PIXI.Container({ children: [app.display], x: 20 })).cacheAsTexture(true);
    });
    expectColors(frame, [
      [49, 20, 0, 0, 0],
      [50, 20, 255, 0, 0],
      [89, 59, 255, 0, 0],
      [89, 60, 0, 0, 0],
    ]);
  });

  // Pixi's canvas renderer runs none of its filters.
  test.runIf(hasShaders)('under a filter a display stays in its place, and its light shows', async () => {
    const light = '<panel x="20" y="0" width="40" height="40" backgroundColor="#00f" blendMode="add"/>';
    const frame = await draw(pages[renderer], absolute(square('#f00') + light), () => {
      app.display.resize(80, 50);
      app.display.position.set(50, 20);
      app.display.filters = [new PIXI.AlphaFilter({ alpha: 0.6 })];
    });
    const level = 153;
    expectColors(frame, [
      [49, 20, 0, 0, 0],
      [50, 20, level, 0, 0],
      [80, 59, level, 0, level],
      [109, 59, 0, 0, level],
      [109, 60, 0, 0, 0],
    ]);
  });

  test('a live view follows its container, and the size of its element', async () => {
    const page = pages[renderer];
    const first = await draw(page, absolute('<panel id="view" x="10" y="10" width="40" height="40"/>'), () => {
      window.content = new PIXI.Container({ children: [new PIXI.Graphics().rect(0, 0, 100, 20).fill(0xff0000)] });
      lib.showInElement(app.display, element('view'), content);
    });
    expectColors(first, [
      [49, 29, 255, 0, 0],
      [50, 29, 0, 0, 0],
      [49, 30, 0, 0, 0],
    ]);
    const second = await change(page, () => {
      content.children[0].y = 20;
      element('view').setAttribute('width', '80');
    });
    expectColors(second, [
      [89, 29, 0, 0, 0],
      [89, 30, 255, 0, 0],
      [90, 30, 0, 0, 0],
    ]);
  });

  test("a game's texture keeps its scale mode, shows its updates, and may be destroyed", async () => {
    const page = pages[renderer];
    const first = await draw(page, absolute('<panel id="view" x="0" y="0" width="80" height="40"/>'), () => {
      window.context = Object.assign(document.createElement('canvas'), { width: 2, height: 1 }).getContext('2d');
      context.fillStyle = '#f00';
      context.fillRect(0, 0, 1, 1);
      window.texture = PIXI.Texture.from({ resource: context.canvas, scaleMode: 'nearest' });
      lib.showInElement(app.display, element('view'), texture);
    });
    expectColors(first, [
      [39, 20, 255, 0, 0],
      [40, 20, 0, 0, 0],
    ]);
    const second = await change(page, () => {
      context.fillRect(1, 0, 1, 1);
      texture.source.update();
    });
    expectColors(second, [[40, 20, 255, 0, 0]]);
    expectColors(await change(page, () => texture.destroy(true)), [[40, 20, 0, 0, 0]]);
  });

  test("a turned and trimmed frame of the game's is drawn as a sprite draws it", async () => {
    const xml = absolute('<image id="icon" x="0" y="0" width="80" height="60" filename="icon.png"/>');
    const { at } = await draw(pages[renderer], xml, async () => {
      const context = Object.assign(document.createElement('canvas'), { width: 64, height: 64 }).getContext('2d');
      for (const [index, color] of ['#f00', '#0f0', '#00f', '#ff08'].entries()) {
        context.fillStyle = color;
        context.fillRect(10 + 20 * (index % 2), 30 * (index >> 1), 20, 30);
      }
      const texture = new PIXI.Texture({
        source: PIXI.Texture.from(await createImageBitmap(context.canvas)).source,
        frame: new PIXI.Rectangle(10, 0, 40, 60),
        orig: new PIXI.Rectangle(0, 0, 80, 60),
        trim: new PIXI.Rectangle(20, 20, 60, 40),
        rotate: 2,
      });
      element('icon').setImage(texture);
      app.rootNode.addChild(new PIXI.Sprite({ texture, x: 100 }));
      await app.nifty.whenLoaded();
    });
    const colorsFrom = (left) => [10, 35, 65].flatMap((x) => [10, 30, 50].map((y) => at(left + x, y).join()));
    expect(new Set(colorsFrom(100)).size).toBe(5);
    expect(colorsFrom(0)).toEqual(colorsFrom(100));
  });

  test('it draws on when the quads outgrow their buffer, and past the textures of one draw call', async () => {
    const page = pages[renderer];
    const views = Array.from(
      { length: 10 },
      (_, at) => `<panel id="v${at}" x="${20 * at}" y="0" width="20" height="20"/>`,
    );
    const tiles =
      '<image id="tiles" x="0" y="50" width="1" height="40" filename="orange.gif" imageMode="repeat:0,0,2,2"/>';
    await draw(page, absolute(views.join('') + tiles), () => {
      for (let at = 0; at < 10; at++) {
        const resource = new Uint8Array([0, 25 * at, 0, 255]);
        const source = new PIXI.BufferImageSource({ resource, width: 1, height: 1 });
        lib.showInElement(app.display, element(`v${at}`), new PIXI.Texture({ source }));
      }
    });
    const frame = await change(page, () => element('tiles').setAttribute('width', '200'));
    expectColors(frame, [...views.map((_, at) => [20 * at + 10, 10, 0, 25 * at, 0]), [199, 89, 255, 128, 0]]);
    expect(frame.draws).toBe(hasShaders ? 2 : 0);
  });

  test("it is the same after Pixi's collector has freed all that it may", async () => {
    const page = pages[renderer];
    const before = await draw(page, absolute(MIXED));
    const after = await change(page, () => {
      const { gc } = pixi.renderer;
      const { maxUnusedTime } = gc;
      gc.maxUnusedTime = -1;
      gc.run();
      gc.maxUnusedTime = maxUnusedTime;
    });
    expect(difference(before, after)).toBe(0);
  });
});

test.each(['webgl', 'webgpu'])('on %s a change uploads one row of quads, and an idle frame none', async (renderer) => {
  const page = pages[renderer];
  const tiles = '<image x="0" y="50" width="200" height="40" filename="orange.gif" imageMode="repeat:0,0,2,2"/>';
  await draw(page, absolute(tiles + square('#f00', 'id="last"')));
  const changed = await change(page, () => element('last').setAttribute('backgroundColor', '#0f0'));
  expectColors(changed, [[20, 20, 0, 255, 0]]);
  expect([changed.uploads, (await change(page, () => {})).uploads]).toEqual([[1], []]);
});

test('on webgpu it is the same after the device is lost, with what changed meanwhile', async () => {
  const page = pages.webgpu;
  const fresh = await draw(page, absolute(MIXED.replace('text="1"', 'text="2"')));
  await draw(page, absolute(MIXED));
  const restored = await change(page, async () => {
    const { device } = pixi.renderer.gpu;
    device.destroy();
    element('a').setText('2');
    frame(16);
    while (pixi.renderer.gpu.device === device) await new Promise((resolve) => setTimeout(resolve, 10));
  });
  expect(difference(restored, fresh)).toBe(0);
});
