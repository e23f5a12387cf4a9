import puppeteer from 'puppeteer-core';
import { launchBrowser } from '../../../scripts/browser.ts';
import { openWebKit } from './webkit.ts';
import { startXServer } from './x-server.ts';

const VIEWPORT = { width: 1000, height: 800 };

/** What Playwright and Puppeteer have in common. */
function driverOf(page) {
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    move: (x, y) => page.mouse.move(x, y),
    down: (button) => page.mouse.down({ button }),
    up: (button) => page.mouse.up({ button }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    screenshot: () => page.screenshot(),
  };
}

async function openChromium() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: VIEWPORT });
  return { ...driverOf(page), wheel: (pixels) => page.mouse.wheel(0, pixels), close: () => browser.close() };
}

async function openFirefox() {
  const display = await startXServer();
  // Puppeteer's profile has telemetry, updates and the other background requests switched off.
  const browser = await puppeteer
    .launch({
      browser: 'firefox',
      executablePath: '/usr/bin/firefox-esr',
      headless: false,
      defaultViewport: VIEWPORT,
      env: display.env,
      timeout: 120_000,
    })
    .catch((cause) => {
      display.stop();
      throw cause;
    });
  const page = await browser.newPage();
  return {
    ...driverOf(page),
    wheel: (deltaY) => page.mouse.wheel({ deltaY }),
    close: () => browser.close().finally(display.stop),
  };
}

export const DRIVERS = { Chromium: openChromium, Firefox: openFirefox, WebKit: () => openWebKit(VIEWPORT) };
