import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const FRAMES = 3000;

const bytesIn = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesIn(child), selfSize);

/** The bytes that each frame allocates, with time passing and Pixi rendering, once the code is warm. */
async function bytesPerFrame(page) {
  const session = await page.context().newCDPSession(page);
  const idle = () =>
    session.send('Runtime.evaluate', { expression: `for (let count = 0; count < ${FRAMES}; count++) step()` });
  await idle();
  await idle();
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await idle();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  return bytesIn(profile.head) / FRAMES;
}

test('an idle frame with controls, bindings and a repeat under the pointer allocates under 500 bytes more than a sprite', async () => {
  const body = `<control name="button" label="\${BIND.name}"/><control name="horizontalSlider"/>
    <control name="listBox" items="a, b, c"/><repeat each="\${BIND.rows}"><text text="\${BIND.item.name}"/></repeat>`;
  const page = await openPage(undefined, { viewport: { width: 60, height: 40 } });
  await page.evaluate(
    async (xml) => {
      app.nifty.registerScreenController('test', { name: 'Go', rows: [{ name: 'Ada' }, { name: 'Bo' }] });
      await app.nifty.fromXml({ xml });
      window.step = () => {
        app.display.update(1000 / 60);
        app.pixi.render();
      };
    },
    screenXml(body, { head: STANDARD }),
  );
  await page.mouse.move(20, 10);
  const withUi = await bytesPerFrame(page);
  await page.evaluate(() => {
    app.display.destroy();
    app.pixi.stage.addChild(new PIXI.Sprite(PIXI.Texture.WHITE));
    window.step = () => app.pixi.render();
  });
  const withSprite = await bytesPerFrame(page);
  expect(withUi - withSprite).toBeLessThan(500);
});
