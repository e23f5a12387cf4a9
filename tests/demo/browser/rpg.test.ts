import { expect, it } from 'vitest';
import { pixelsOf, useSite } from '../../support/browser.ts';

const openSite = useSite('demo/vite.config.ts');

/** Runs in the page before the game does. Frames come only from `run`. */
function takeControl() {
  window.requestAnimationFrame = () => 0;
  window.screenNow = () => window.rpg?.app.nifty.getCurrentScreen();
  window.run = async (milliseconds) => {
    for (let left = milliseconds; left > 0; left -= 100) {
      rpg.app.update(100);
      await rpg.app.nifty.whenLoaded();
    }
    rpg.app.pixi.render();
  };
}

it('draws the village, walks to the elder, talks and opens the bag', async () => {
  const viewport = { width: 470, height: 270 };
  const page = await openSite('rpg/', { viewport, before: (page) => page.addInitScript(takeControl) });
  const run = (milliseconds) => page.evaluate((time) => run(time), milliseconds);
  async function screenAfter(key) {
    await page.keyboard.press(key);
    await run(400);
    return page.evaluate(() => screenNow().getScreenId());
  }
  await page.waitForFunction(() => screenNow(), null, { polling: 20 });
  await run(300);
  const [red, green, blue] = (await pixelsOf(await page.screenshot())).at(440, 200);
  expect(green, 'grass').toBeGreaterThan(Math.max(red, blue));

  for (const key of ['w', 'a']) await page.keyboard.down(key);
  await run(500);
  for (const key of ['w', 'a']) await page.keyboard.up(key);
  expect([await screenAfter('e'), await screenAfter('Escape'), await screenAfter('i')]).toEqual([
    'talk',
    'village',
    'bag',
  ]);
  expect(await page.evaluate(() => screenNow().getElementById('count').getText())).toBe('2,000 items');
  expect(page.problems).toEqual([]);
});
