import { createCanvas, loadImage } from '@napi-rs/canvas';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { launchBrowser, serveBuild, watchProblems } from '../../scripts/browser.ts';

/**
 * Sets up one browser and one production build for a test file, and returns a function that opens a page of it.
 * `page.problems` collects the console's warnings and errors.
 */
export function useSite(configFile, browserArgs) {
  let browser;
  let site;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(browserArgs), serveBuild({ configFile })]);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  return async (path = '', { before, ...contextOptions } = {}) => {
    const context = await browser.newContext({ viewport: { width: 400, height: 300 }, ...contextOptions });
    const page = await context.newPage();
    page.problems = watchProblems(page);
    await before?.(page);
    await page.goto(site.url + path);
    return page;
  };
}

/**
 * Opens pages that hold only a canvas and a `SimpleApplication`, as `window.app`, with the package's exports as
 * `window.lib`. Nothing moves until the test calls `frame(milliseconds)` in the page.
 */
export function useHarness(browserArgs) {
  const open = useSite('tests/web/browser/harness/vite.config.ts', browserArgs);
  return async (xml, { starts = true, ...contextOptions } = {}) => {
    const page = await open('', contextOptions);
    if (starts) await page.evaluate((text) => window.start(text), xml);
    return Object.assign(page, { takeCalls: () => page.evaluate(() => calls.splice(0)) });
  };
}

/** Decodes a PNG; `at(x, y)` gives red, green, blue and alpha. */
export async function pixelsOf(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  return { data, width, height, at: (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))] };
}
