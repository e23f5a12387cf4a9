import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pixelsOf, useHarness } from '../../support/browser.ts';
import { ASSETS, open, screenXml } from '../../support/ui.ts';

const openPage = useHarness();

/** The same XML as real Pixi draws it, and as paint ops. */
async function drawBoth(body, contextOptions) {
  const xml = screenXml(body, { layout: 'absolute' });
  const [page, ui] = await Promise.all([openPage(xml, contextOptions), open({ xml })]);
  return { page, ops: ui.paint(), ui, pixels: await pixelsOf(await page.screenshot()) };
}

const channels = (color) => [1, 3, 5, 7].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
const inside = ({ x, y, width, height }, px, py) => px >= x && py >= y && px < x + width && py < y + height;
const image = (file) => pixelsOf(readFileSync(`${ASSETS}/${file}`));

/** What rects and unfiltered images leave at one pixel of a black screen. */
function expectedAt(ops, images, x, y) {
  let result = [0, 0, 0];
  for (const op of ops.filter((op) => inside(op, x, y) && inside(op.clip ?? op, x, y))) {
    const sample = (axis, size, at) =>
      Math.floor(op.source[axis] + ((at + 0.5 - op[axis]) / op[size]) * op.source[size]);
    const texel =
      op.kind === 'image'
        ? images[op.file].at(sample('x', 'width', x), sample('y', 'height', y))
        : [255, 255, 255, 255];
    const color = channels(op.color).map((value, index) => (value * texel[index]) / 255);
    result = result.map((value, index) => value + ((color[index] - value) * color[3]) / 255);
  }
  return result;
}

function countDifferent(pixels, expected, tolerance) {
  let count = 0;
  for (let y = 0; y < pixels.height; y++) {
    for (let x = 0; x < pixels.width; x++) {
      if (expected(x, y).some((value, index) => Math.abs(value - pixels.at(x, y)[index]) > tolerance)) count++;
    }
  }
  return count;
}

/** The box around all that is not black. */
function inkOf(pixels) {
  const lit = [];
  for (let y = 0; y < pixels.height; y++)
    for (let x = 0; x < pixels.width; x++) if (pixels.at(x, y)[0] > 40) lit.push([x, y]);
  const [xs, ys] = [0, 1].map((axis) => lit.map((point) => point[axis]));
  return { left: Math.min(...xs), right: Math.max(...xs) + 1, top: Math.min(...ys), bottom: Math.max(...ys) + 1 };
}

describe('real pixels match the paint ops', () => {
  test('colours, nested clipping, tints and nine-slice', async () => {
    const { ops, pixels, page } = await drawBoth(`
      <panel x="10" y="10" width="120" height="100" backgroundColor="#3366cc" childClip="true" childLayout="absolute">
        <panel x="60" y="40" width="120" height="120" backgroundColor="#f008" childClip="true" childLayout="absolute">
          <image x="30" y="-10" width="48" height="48" filename="icon.png" color="#ff8c" filter="false"/></panel></panel>
      <image x="150" y="20" width="156" height="94" filename="frame.png" filter="false" imageMode="resize:8,14,8,6,8,14,8,16,8,14,8,8"/>
      <image x="20" y="150" width="100" height="70" filename="sheet.png" imageMode="repeat:16,0,16,16"/>`);
    const images = Object.fromEntries(
      await Promise.all(['icon.png', 'frame.png', 'sheet.png'].map(async (file) => [file, await image(file)])),
    );
    expect(countDifferent(pixels, (x, y) => expectedAt(ops, images, x, y), 3)).toBe(0);
    expect(page.problems).toEqual([]);
  });

  test("a bitmap font's glyphs are the page's texels", async () => {
    const { ops, pixels } = await drawBoth('<text x="20" y="30" font="large.fnt" text="H" color="#ff0"/>');
    const record = readFileSync(`${ASSETS}/large.fnt`, 'utf8').match(/^char id=72 .*/m)[0];
    const glyph = Object.fromEntries(
      [...record.matchAll(/(\w+)=(-?\d+)/g)].map(([, name, value]) => [name, Number(value)]),
    );
    const [{ x, y, color }] = ops;
    const quad = {
      kind: 'image',
      file: 'page',
      color,
      x: x + glyph.xoffset,
      y: y + glyph.yoffset,
      width: glyph.width,
      height: glyph.height,
      source: glyph,
    };
    const images = { page: await image('large.png') };
    expect(countDifferent(pixels, (px, py) => expectedAt([quad], images, px, py), 3)).toBe(0);
  });

  test.each([1, 2])(
    'a vector font fills the box that Node measured, with sharp edges at density %i',
    async (density) => {
      const body = '<text id="t" x="20" y="30" font="NovaSquare.woff2#size=40" text="HAVATAR HILL"/>';
      const { ui, pixels, page } = await drawBoth(body, { deviceScaleFactor: density });
      const [x, y, width, height] = ui.box('t');
      expect(
        await page.evaluate(() => Object.values(app.nifty.getCurrentScreen().getElementById('t').getBox())),
      ).toEqual([x, y, width, height]);
      const ink = Object.fromEntries(Object.entries(inkOf(pixels)).map(([edge, at]) => [edge, at / density]));
      for (const gap of [ink.left - x, x + width - ink.right]) expect(Math.abs(gap - 2)).toBeLessThanOrEqual(3);
      expect([ink.top > y, ink.bottom < y + height]).toEqual([true, true]);
      // Across the H's first stem, at most one device pixel on each side is half lit.
      const row = Array.from(
        { length: 12 * density },
        (_, at) => pixels.at(x * density + at, (ink.top + 5) * density)[0],
      );
      expect(row.filter((value) => value > 20 && value < 235).length).toBeLessThanOrEqual(2);
      expect(Math.max(...row)).toBe(255);
    },
  );

  test('a rotated element is cut at the clip around it; corners are round; blend modes apply', async () => {
    const { pixels } = await drawBoth(`
      <panel x="50" y="50" width="100" height="100" childClip="true" childLayout="center">
        <panel width="300" height="20" backgroundColor="#fff"><effect><onActive name="rotate" end="45"/></effect></panel></panel>
      <panel x="200" y="50" width="60" height="60" backgroundColor="#ff0" borderRadius="20" borderWidth="3" borderColor="#00f"/>
      <panel x="220" y="70" width="9" height="9" backgroundColor="#088"><effect><onActive name="blendMode" blendMode="multiply"/></effect></panel>
      <panel x="240" y="70" width="9" height="9" backgroundColor="#008"><effect><onActive name="blendMode" blendMode="add"/></effect></panel>`);
    const spots = [
      [145, 145],
      [155, 155],
      [145, 100],
      [201, 51],
      [230, 51],
      [230, 95],
      [224, 74],
      [244, 74],
    ];
    expect(spots.map(([x, y]) => pixels.at(x, y).slice(0, 3).join())).toEqual([
      ...['255,255,255', '0,0,0', '0,0,0'],
      ...['0,0,0', '0,0,255', '255,255,0'],
      ...['0,136,0', '255,255,136'],
    ]);
  });

  test('a gradient runs evenly, also where a clip cuts it', async () => {
    const { pixels } = await drawBoth(`
      <panel x="0" y="0" width="150" height="20" childClip="true" childLayout="absolute">
        <panel x="0" y="0" width="200" height="40"><effect><onActive name="gradient" direction="horizontal">
          <value offset="0%" color="#f00"/><value offset="100%" color="#00f"/></onActive></effect></panel></panel>`);
    const expected = (x, y) =>
      x < 150 && y < 20 ? [255 * (1 - (x + 0.5) / 200), 0, (255 * (x + 0.5)) / 200] : [0, 0, 0];
    expect(countDifferent(pixels, expected, 2)).toBe(0);
  });

  test('two displays each keep their own place and tint, frame after frame', async () => {
    const square = '<panel x="0" y="0" width="20" height="20" backgroundColor="#fff"/>';
    const { page } = await drawBoth(square);
    await page.evaluate(
      async (xml) => {
        const group = app.pixi.stage.addChild(new PIXI.Container({ isRenderGroup: true, x: 100, tint: 0xffff00 }));
        const display = group.addChild(
          new lib.NiftyDisplay(app.pixi, { controllers: { test: {} }, autoUpdate: false }),
        );
        Object.assign(display, { y: 50, scale: 2, tint: 0x00ffff });
        await display.getNifty().fromXml({ xml });
        for (const x of [100, 100, 200, 200]) {
          group.x = x;
          display.update(16);
          frame(16);
        }
      },
      screenXml(square, { layout: 'absolute' }),
    );
    const ops = [
      { kind: 'rect', x: 0, y: 0, width: 20, height: 20, color: '#ffffffff' },
      { kind: 'rect', x: 200, y: 50, width: 40, height: 40, color: '#00ff00ff' },
    ];
    expect(countDifferent(await pixelsOf(await page.screenshot()), (x, y) => expectedAt(ops, {}, x, y), 0)).toBe(0);
  });

  test('JPEG, GIF, WebP and SVG have the same size and colour as in Node', async () => {
    const files = ['orange.jpg', 'orange.gif', 'orange.webp', 'orange.svg'];
    const { ops, pixels } = await drawBoth(
      files.map((file, index) => `<image x="${20 * index}" y="0" filename="${file}"/>`).join(''),
    );
    expect(ops.map(({ width, height }) => [width, height])).toEqual(Array(4).fill([12, 8]));
    const asRects = ops.map((op) => ({ ...op, kind: 'rect', color: '#ff8000ff' }));
    expect(countDifferent(pixels, (x, y) => expectedAt(asRects, {}, x, y), 6)).toBe(0);
  });
});

describe('the retained frame', () => {
  const SCREEN = `<panel x="10" y="10" width="200" height="120" childLayout="vertical" backgroundColor="#234" borderRadius="8" childClip="true">
    <text id="a" text="1"/><text id="b" font="large.fnt" text="Bitmap"/><image id="c" filename="icon.png"/><text text="last"/></panel>`;

  test('after changes it equals a frame drawn anew, and an idle frame uploads nothing', async () => {
    const { page } = await drawBoth(SCREEN);
    const uploads = await page.evaluate(async () => {
      const find = (id) => app.nifty.getCurrentScreen().getElementById(id);
      for (const text of ['22', 'a much longer text', '3']) {
        find('a').setText(text);
        frame(16);
      }
      find('b').hide();
      find('c').setImage('wide.png');
      await app.nifty.whenLoaded();
      frame(16);
      const { gl } = app.pixi.renderer;
      const calls = [];
      for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'drawArrays']) {
        const original = gl[name].bind(gl);
        gl[name] = (...args) => calls.push(name) && original(...args);
      }
      frame(16);
      return calls;
    });
    expect(uploads).toEqual(['drawArrays']);
    const fresh = await drawBoth(
      SCREEN.replace('text="1"', 'text="3"').replace('id="b"', 'visible="false"').replace('icon.png', 'wide.png'),
    );
    expect(countDifferent(await pixelsOf(await page.screenshot()), fresh.pixels.at, 0)).toBe(0);
  });

  test('it is the same after the WebGL context is lost and restored', async () => {
    const { page, pixels } = await drawBoth(SCREEN);
    await page.evaluate(async () => {
      const next = (type) =>
        new Promise((resolve) => app.pixi.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
      const extension = app.pixi.renderer.gl.getExtension('WEBGL_lose_context');
      extension.loseContext();
      await next('webglcontextlost');
      frame(16);
      extension.restoreContext();
      await next('webglcontextrestored');
      frame(16);
    });
    expect(countDifferent(await pixelsOf(await page.screenshot()), pixels.at, 0)).toBe(0);
  });

  test("it is drawn anew, sharp, when the renderer's resolution changes", async () => {
    const { page, pixels } = await drawBoth(SCREEN, { deviceScaleFactor: 2 });
    const differenceAt = async (resolution) => {
      await page.evaluate((resolution) => {
        app.pixi.renderer.resolution = resolution;
        frame(16);
      }, resolution);
      return countDifferent(await pixelsOf(await page.screenshot()), pixels.at, 0);
    };
    expect(await differenceAt(1)).toBeGreaterThan(0);
    expect(await differenceAt(2)).toBe(0);
  });

  test('past the limit of quads, the first are drawn and the rest reported', async () => {
    const tiles = (x) =>
      `<image x="${x}" y="0" width="256" height="256" filename="sheet.png" imageMode="repeat:16,0,1,1"/>`;
    const page = await openPage(screenXml(tiles(1000).repeat(15) + tiles(0) + tiles(140), { layout: 'absolute' }));
    const { at } = await pixelsOf(await page.screenshot());
    expect([at(200, 255), at(300, 100)]).toEqual([(await image('sheet.png')).at(16, 0), [0, 0, 0, 255]]);
    expect(page.problems).toEqual([expect.stringContaining('passes the limit of 1048576 quads')]);
  });

  test('it survives the atlas starting over, and textures stay few', async () => {
    const { page, pixels } = await drawBoth(SCREEN);
    const most = await page.evaluate(async () => {
      const text = app.nifty.getCurrentScreen().getElementById('a');
      let count = 0;
      text.setText('WMBQGDOHNR@#');
      for (let size = 200; size < 225; size++) {
        text.setAttribute('font', `Inter.woff2#size=${size}`);
        await app.nifty.whenLoaded();
        frame(16);
        count = Math.max(count, app.pixi.renderer.texture.managedTextures.filter(Boolean).length);
      }
      text.setAttribute('font', undefined);
      text.setText('1');
      frame(16);
      return count;
    });
    expect(most).toBeLessThanOrEqual(9);
    expect(countDifferent(await pixelsOf(await page.screenshot()), pixels.at, 0)).toBe(0);
    expect(page.problems).toEqual([]);
  });
});
