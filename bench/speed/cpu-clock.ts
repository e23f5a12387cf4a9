import type { Page } from 'playwright-core';
import type { Run } from '../protocol.js';

async function pictureOf(page: Page): Promise<string> {
  return `data:image/png;base64,${(await page.screenshot()).toString('base64')}`;
}

/** Milliseconds of the main thread for each frame of a scene: script, style, layout, paint and garbage collection. */
export async function measureCpu(page: Page): Promise<Run> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
  };
  const before = await pictureOf(page);
  const milliseconds: number[] = [];
  let drawCalls = 0;
  while (await page.evaluate(async () => (await window.bench).prepareSample())) {
    const start = await busy();
    // Straight through the protocol, since Playwright's own scripts would run on the measured thread.
    const expression = 'bench.then((page) => page.playSample())';
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    milliseconds.push(((await busy()) - start) / result.value.frames);
    drawCalls = result.value.drawCalls;
  }
  return { milliseconds, drawCalls, before, after: await pictureOf(page) };
}
