import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const FRAMES = 20_000;

const bytesIn = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesIn(child), selfSize);

test('an idle frame allocates nothing, with controls, bindings and a repeat under the pointer', async () => {
  const body = `<control name="button" label="\${BIND.name}"/><control name="horizontalSlider"/>
    <control name="listBox" items="a, b, c"/><repeat each="\${BIND.rows}"><text text="\${BIND.item.name}"/></repeat>`;
  const page = await openPage();
  await page.evaluate(
    async (xml) => {
      app.nifty.registerScreenController('test', { name: 'Go', rows: [{ name: 'Ada' }, { name: 'Bo' }] });
      await app.nifty.fromXml({ xml });
      // No time passes, so that the twice-a-second search for gamepads stays out of the count.
      window.idle = (frames) => {
        for (let count = 0; count < frames; count++) app.display.update(0);
      };
    },
    screenXml(body, { head: STANDARD }),
  );
  await page.mouse.move(20, 10);
  await page.evaluate((frames) => [frame(200), frame(200), idle(frames)], FRAMES);

  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await session.send('Runtime.evaluate', { expression: `idle(${FRAMES})` });
  const { profile } = await session.send('HeapProfiler.stopSampling');
  // The smallest object has 12 bytes; what is below that for each frame is the measuring itself.
  expect(bytesIn(profile.head) / FRAMES).toBeLessThan(8);
});
