import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { screenXml } from '../../support/ui.ts';

const XML = screenXml(
  '<panel><effect><onActive name="playMusic" music="theme"/><onClick name="playSound" sound="click"/></effect></panel>',
  { head: '<registerSound id="click" filename="click.wav"/><registerMusic id="theme" filename="theme.wav"/>' },
);
const openPage = useHarness();
const openWithAutoplay = useHarness(['--autoplay-policy=no-user-gesture-required']);

/** Playwright's own calls count as gestures, so the page starts by itself and is watched through the console. */
async function listen(open) {
  const lines = [];
  const before = async (page) => {
    page.on('console', (message) => lines.push(message.text()));
    await page.addInitScript((xml) => {
      const start = AudioBufferSourceNode.prototype.start;
      AudioBufferSourceNode.prototype.start = function () {
        if (this.buffer.getChannelData(0).some(Boolean)) console.log(this.loop ? 'started music' : 'started sound');
        window.audio = this.context;
        start.call(this);
      };
      addEventListener('load', async () => {
        await window.start(xml);
        console.log('ready');
      });
    }, XML);
  };
  const page = await open(undefined, { before, starts: false });
  await expect.poll(() => lines, { timeout: 60_000 }).toContain('ready');
  return { page, started: () => lines.flatMap((line) => /^started (.*)/.exec(line)?.[1] ?? []) };
}

test('a click starts real audio, and music that was waiting for it', async () => {
  const { page, started } = await listen(openPage);
  expect(started()).toEqual([]);
  await page.mouse.click(20, 20);
  await page.waitForFunction(() => window.audio?.state === 'running' && audio.currentTime > 0);
  await page.evaluate('frame(250); frame(250); frame(250)');
  await page.mouse.click(20, 20);
  await expect.poll(() => started().slice(0, 2)).toEqual(['music', 'sound']);
  expect(page.problems).toEqual([]);
});

test('music starts at once where the browser allows it', async () => {
  const { started } = await listen(openWithAutoplay);
  await expect.poll(started, { timeout: 20_000 }).toEqual(['music']);
});

test('an interrupted context is resumed, and the sounds played meanwhile are dropped', async () => {
  const { page, started } = await listen(openWithAutoplay);
  await expect.poll(started, { timeout: 20_000 }).toEqual(['music']);
  await page.evaluate(async () => {
    await audio.suspend();
    Object.defineProperties(audio, {
      state: { value: 'interrupted', configurable: true },
      resume: { value: () => new Promise(() => {}), configurable: true },
    });
    for (let times = 0; times < 3; times++) app.nifty.getSoundSystem().play('click');
  });
  await page.evaluate(() => {
    Object.defineProperty(audio, 'resume', {
      value() {
        delete this.state;
        return AudioContext.prototype.resume.call(this);
      },
    });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  });
  await page.waitForFunction(() => audio.state === 'running');
  await page.evaluate(() => void app.nifty.getSoundSystem().play('click'));
  expect(started()).toEqual(['music', 'sound']);
});
