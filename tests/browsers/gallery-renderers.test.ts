import { expect, test } from 'vitest';
import { PAGES } from '../../demo/gallery/pages.ts';
import { difference, frameOf, RENDERERS, useRenderers } from '../support/renderers.ts';

const pages = useRenderers('demo/vite.config.ts', { viewport: { width: 640, height: 720 } }, async (page) => {
  // The tests keep the time, so that all three show the same moment.
  await page.addInitScript(() => (window.requestAnimationFrame = () => 0));
  await page.goto(`/gallery/?renderer=${page.renderer}`);
  await page.waitForFunction(
    'window.pixi?.stage.getChildByLabel("NiftyDisplay")?.getNifty().getCurrentScreen()',
    null,
    { polling: 50 },
  );
});

async function showPage([id, theme]) {
  const display = pixi.stage.getChildByLabel('NiftyDisplay');
  const gallery = display.getNifty().getCurrentScreen().getScreenController();
  gallery.open(id);
  await gallery.useTheme(theme);
  for (let frame = 0; frame < 5; frame++) {
    await display.getNifty().whenLoaded();
    display.update(200);
  }
  // On WebGPU, Pixi makes a new image's mipmaps with draw calls of its own.
  pixi.render();
}

test.each(PAGES.map(({ id }, index) => [id, index < PAGES.length / 2 ? 'default' : 'neon']))(
  "the gallery's page %s, in the %s theme, is the same on all three",
  async (id, theme) => {
    const [webgl, webgpu, canvas] = await Promise.all(
      RENDERERS.map(async (renderer) => {
        await pages[renderer].evaluate(showPage, [id, theme]);
        return frameOf(pages[renderer]);
      }),
    );
    expect(new Set(webgl.data).size).toBeGreaterThan(200);
    expect(webgpu.draws).toBe(webgl.draws);
    expect(difference(webgl, webgpu)).toBeLessThanOrEqual(2);
    // A canvas smooths curves in its own way.
    expect(difference(webgl, canvas, 4)).toBeLessThanOrEqual(16);
  },
);

test.each(['webgpu', 'canvas'])('the shooter draws its world on %s', async (renderer) => {
  const page = pages[renderer];
  await page.setViewportSize({ width: 480, height: 300 });
  await page.goto(`/?renderer=${renderer}`);
  await page.waitForFunction('window.shooter?.app.nifty.getCurrentScreen()', null, { polling: 50 });
  await page.evaluate(async () => {
    for (let frame = 0; frame < 8; frame++) {
      await shooter.app.nifty.whenLoaded();
      shooter.app.update(250);
    }
  });
  const whole = await frameOf(page);
  await page.evaluate('shooter.app.display.visible = false');
  const world = await frameOf(page);
  await page.evaluate('shooter.view.visible = false');
  expect(difference(whole, world, 4)).toBeGreaterThan(100);
  expect(difference(world, await frameOf(page))).toBeGreaterThan(50);
});
