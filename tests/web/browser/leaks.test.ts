import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD } from '../../support/ui.ts';

const openPage = useHarness();

const CONTENT = `<image filename="icon.png"/><text text="Hello" font="small.fnt"/>
  <control name="textfield" text="Ada"/><control name="button" label="OK"/>`;
const screen = (id) => `<screen id="${id}"><layer id="layer" childLayout="vertical">${CONTENT}</layer></screen>`;
const XML = `<nifty>${STANDARD}${screen('start')}${screen('other')}<popup id="ask" childLayout="vertical">${CONTENT}</popup></nifty>`;

/** What the page holds, by the browser's own count once garbage is collected, and what Pixi has on the GPU. */
async function counter(page) {
  const devtools = await page.context().newCDPSession(page);
  return async () => {
    const own = await page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      return {
        elements: document.querySelectorAll('*').length,
        textures: pixi.renderer.texture.managedTextures.filter(Boolean).length,
        tickers: pixi.ticker.count,
      };
    });
    await devtools.send('HeapProfiler.collectGarbage');
    const { jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { ...own, jsEventListeners };
  };
}

test('listeners, textures and mirrors are back where they began after many rounds, and after stop()', async () => {
  const page = await openPage();
  await page.evaluate((xml) => {
    window.pixi = app.pixi;
    app.stop();
    window.begin = async () => {
      window.app = new lib.SimpleApplication(pixi, { roots: ['/'] });
      await app.nifty.fromXml({ xml });
    };
    window.draw = () => [app.update(250), pixi.render()];
    window.play = (rounds) => {
      const { nifty } = app;
      for (let round = 1; round <= rounds; round++) {
        const current = nifty.getCurrentScreen();
        const element = current.getElementById('layer').add(new lib.TextFieldBuilder(`field${round}`));
        const popup = nifty.createPopup('ask');
        nifty.showPopup(current, popup.getId());
        if (round % 10 === 0) app.update(250);
        if (round % 500 === 0) draw();
        nifty.closePopup(popup.getId());
        element.markForRemoval();
        if (round % 10 === 0) nifty.gotoScreen(round % 20 === 0 ? 'start' : 'other');
      }
      draw();
    };
  }, XML);
  const count = await counter(page);
  // Pixi keeps a few things of its own from the first frame that it draws.
  await page.evaluate(async () => [await begin(), play(20), app.stop(), pixi.render()].length);
  const withoutUi = await count();

  await page.evaluate(async () => [await begin(), play(20)].length);
  // The mirror follows lazily. A locator would add listeners of its own.
  await expect.poll(() => page.evaluate(() => document.body.innerHTML), { timeout: 60_000 }).toContain('OK');
  const withUi = await count();
  for (const name of Object.keys(withUi)) expect(withUi[name], name).toBeGreaterThan(withoutUi[name]);
  await page.evaluate(() => play(10_000));
  await expect.poll(count, { timeout: 60_000 }).toEqual(withUi);

  await page.evaluate(() => [app.stop(), pixi.render()].length);
  expect(await count()).toEqual(withoutUi);
  expect(page.problems).toEqual([]);
});
