import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { screenXml } from '../../support/ui.ts';

const openPage = useHarness();

test("safeArea follows the browser's insets, as far as they reach into the canvas", async () => {
  const page = await openPage(
    screenXml('<panel childLayout="center" safeArea="true"><panel id="p"/></panel>', { layout: 'overlay' }),
  );
  const session = await page.context().newCDPSession(page);
  const box = () =>
    page.evaluate(() => {
      frame();
      return Object.values(app.nifty.getCurrentScreen().getElementById('p').getBox());
    });
  expect(await box()).toEqual([0, 0, 400, 300]);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 44, left: 20, bottom: 34 } });
  await expect.poll(box).toEqual([20, 44, 380, 222]);
  await page.evaluate(() => {
    app.pixi.canvas.style.cssText += 'position:fixed;left:0;top:30px';
    app.pixi.renderer.resize(400, 200);
  });
  expect(await box()).toEqual([20, 14, 380, 186]);
});
