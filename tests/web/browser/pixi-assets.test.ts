import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { pixelsOf } from '../../support/browser.ts';
import { frameOf, RENDERERS, useRenderers } from '../../support/renderers.ts';
import { screenXml } from '../../support/ui.ts';

const [RED, GREEN, BLUE, BLACK] = ['255,0,0', '0,255,0', '0,0,255', '0,0,0'];

/** Squares side by side, too large for the atlas. */
function squares(...colors) {
  const canvas = createCanvas(150 * colors.length, 150);
  const context = canvas.getContext('2d');
  for (const [index, fillStyle] of colors.entries())
    Object.assign(context, { fillStyle }).fillRect(150 * index, 0, 150, 150);
  return canvas.toBuffer('image/png');
}

const frame = (index) => ({ frame: { x: 150 * index, y: 0, w: 150, h: 150 } });
const FILES = {
  'hero.png': squares('#00f'),
  'ui.png': squares('#f00', '#0f0', '#00f'),
  'ui.json': JSON.stringify({
    frames: { red: frame(0), green: { ...frame(1), duration: 500 }, corner: { frame: { x: 140, y: 0, w: 20, h: 20 } } },
    animations: { blink: ['red', 'green'] },
    meta: { image: 'ui.png', scale: 1, frameTags: [{ name: 'back', from: 0, to: 1, direction: 'reverse' }] },
  }),
};

const pages = useRenderers(
  'tests/web/browser/harness/vite.config.ts',
  { viewport: { width: 200, height: 40 } },
  async (page) => {
    // For the context, since Pixi fetches images in a worker.
    await page.context().route('**/art/*', (route) => {
      const name = route.request().url().split('/').at(-1);
      page.downloads.push(name);
      return route.fulfill({ body: FILES[name] });
    });
    await page.goto('/');
    await page.evaluate(async (preference) => {
      await start('', { preference });
      PIXI.Assets.add([
        { alias: 'hero', src: '/art/hero.png' },
        { alias: 'ui', src: '/art/ui.json' },
      ]);
    }, page.renderer);
  },
);

const image = (name, more = '') => `<image filename="${name}" width="20" height="20" ${more}/>`;

/** Shows a row of boxes 20 wide, with the sheet loaded by the game and nothing else. */
async function showRow(page, body, head) {
  page.downloads = [];
  await page.evaluate(
    async (xml) => {
      app.stop();
      await PIXI.Assets.unload(['hero', 'ui'].filter((alias) => PIXI.Assets.cache.has(alias)));
      window.sheet = await PIXI.Assets.load('ui');
      window.game = { icon: sheet.textures.red };
      window.app = new lib.SimpleApplication(pixi, { roots: [lib.pixiAssets(), '/'], controllers: { test: game } });
      pixi.renderer.texture.initSource(sheet.textureSource);
      await app.nifty.fromXml({ xml });
    },
    screenXml(body, { layout: 'horizontal', head }),
  );
}

async function colorsAfter(page, change = () => {}, milliseconds = 0) {
  await page.evaluate(change);
  await page.evaluate(async (milliseconds) => {
    for (const step of [milliseconds / 2, milliseconds / 2, 0]) {
      app.update(step);
      await app.nifty.whenLoaded();
    }
  }, milliseconds);
  const { at, uploads } = await frameOf(page);
  const colors = [10, 30, 50, 70].map((x) => at(x, 10).slice(0, 3).join());
  return { colors, images: uploads.filter((upload) => upload === 'image').length };
}

describe.each(RENDERERS)('on %s', (renderer) => {
  test("aliases, frames, animations and bound textures are the game's own, and outlive the display", async () => {
    const page = pages[renderer];
    await showRow(page, image('green') + image('ui#red') + image('ui#blink') + image('${= icon}'));
    expect(await colorsAfter(page)).toEqual({ colors: [GREEN, RED, RED, RED], images: 0 });
    const changed = await colorsAfter(page, 'void (game.icon = sheet.textures.green)', 120);
    expect(changed).toEqual({ colors: [GREEN, RED, GREEN, GREEN], images: 0 });
    expect(page.downloads).toEqual(['ui.json', 'ui.png']);
    const isDestroyed = await page.evaluate(() => {
      app.display.destroy();
      return [sheet.textures.red.destroyed, sheet.textureSource.destroyed];
    });
    expect(isDestroyed).toEqual([false, false]);
  });

  test('what the game unloads is left out, and comes back when it is loaded again', async () => {
    const page = pages[renderer];
    const overlay = '<panel width="20"><effect><onActive name="imageOverlay" filename="ui#red"/></effect></panel>';
    const rich = '<text richText="true" width="20" text="[img=green height=20]"/>';
    await showRow(page, image('hero') + image('green') + overlay + rich);
    expect((await colorsAfter(page)).colors).toEqual([BLUE, GREEN, RED, GREEN]);
    const unload = () => PIXI.Assets.unload(['ui', 'hero']);
    expect((await colorsAfter(page, unload, 400)).colors).toEqual([BLACK, BLACK, BLACK, BLACK]);
    const load = async () => void (await PIXI.Assets.load(['ui', 'hero']));
    expect((await colorsAfter(page, load, 400)).colors).toEqual([BLUE, GREEN, RED, GREEN]);
  });

  test.each(['green', 'art/ui.json#green'])(
    'no neighbour bleeds into %s, however it is sized and turned',
    async (name) => {
      const page = pages[renderer];
      const sized = (side, more = '') =>
        `<image filename="${name}" width="${side}" height="${side}" margin="2" ${more}/>`;
      await showRow(page, sized(3) + sized(11) + sized(23, 'rotation="30"') + sized(300));
      await colorsAfter(page);
      const { data } = await frameOf(page);
      const most = (channel) => Math.max(...data.filter((_, index) => index % 4 === channel));
      expect([0, 1, 2].map(most)).toEqual([0, 255, 0]);
    },
  );
});

test("the tags and durations of the game's sheet play, though Pixi does not read them", async () => {
  await showRow(pages.canvas, image('ui#back'));
  const seen = [];
  for (const step of [0, 400, 150]) seen.push((await colorsAfter(pages.canvas, undefined, step)).colors[0]);
  expect(seen).toEqual([GREEN, GREEN, RED]);
});

test.each(['corner', 'art/ui.json#corner'])('the frame %s can be the cursor', async (name) => {
  await showRow(pages.canvas, '', `<registerMouseCursor id="hand" filename="${name}"/>`);
  const css = await pages.canvas.evaluate(() => {
    app.nifty.setMouseCursor('hand');
    return pixi.canvas.style.cursor;
  });
  const { width, at } = await pixelsOf(Buffer.from(/base64,([^"]+)/.exec(css)[1], 'base64'));
  expect([width, at(9, 9).join(), at(10, 9).join()]).toEqual([20, `${RED},255`, `${GREEN},255`]);
});
