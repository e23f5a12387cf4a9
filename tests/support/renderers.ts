import { afterAll, beforeAll, expect } from 'vitest';
import { launchBrowser, serveBuild, WEBGPU_FLAGS, watchProblems } from '../../scripts/browser.ts';
import { pixelsOf } from './browser.ts';

export const RENDERERS = ['webgl', 'webgpu', 'canvas'];

/**
 * Opens a page for each of Pixi's renderers, which the tests of a file share. `enter` gets each, and starts Pixi in it.
 * `page.fetched` has the names of the files that it fetched.
 */
export function useRenderers(configFile, contextOptions, enter) {
  const pages = {};
  let browser;
  let site;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(WEBGPU_FLAGS), serveBuild({ configFile })]);
    pages.blank = () => browser.newPage({ baseURL: site.url, ...contextOptions });
    for (const renderer of RENDERERS) {
      const page = await pages.blank();
      pages[renderer] = Object.assign(page, { renderer, problems: watchProblems(page), fetched: [] });
      page.on('request', (request) => page.fetched.push(request.url().split('/').at(-1)));
      await page.addInitScript(watchPixi);
    }
    await Promise.all(RENDERERS.map((renderer) => enter(pages[renderer])));
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  return pages;
}

/** Runs in the page before its scripts: keeps the application, and counts draw calls and uploads. */
function watchPixi() {
  window.__PIXI_APP_INIT__ = (app) => (window.pixi = app);
  window.work = { draws: 0, uploads: [] };
  const watch = ({ prototype }, names, note) => {
    for (const name of names) {
      const original = prototype[name];
      prototype[name] = function (...args) {
        note(...args);
        return original.apply(this, args);
      };
    }
  };
  watch(WebGL2RenderingContext, ['drawArrays', 'drawElements'], () => work.draws++);
  watch(GPURenderPassEncoder, ['draw', 'drawIndexed'], () => work.draws++);
  watch(WebGL2RenderingContext, ['texImage2D'], (...args) => work.uploads.push(args.at(-1)?.width ? 'image' : args[4]));
  watch(GPUQueue, ['copyExternalImageToTexture'], () => work.uploads.push('image'));
  watch(WebGL2RenderingContext, ['texSubImage2D'], (...args) => work.uploads.push(args[5]));
  watch(GPUQueue, ['writeTexture'], (...args) => work.uploads.push(args[3].height));
}

/**
 * Renders a frame, and gives its pixels, its draw calls and its uploads: 'image', or a number of rows.
 * Pixi falls back in silence, so this fails if another renderer drew it; and also on any warning.
 */
export async function frameOf(page) {
  const { url, name, ...work } = await page.evaluate(async () => {
    window.work = { draws: 0, uploads: [] };
    pixi.render();
    const frame = { ...window.work, name: pixi.renderer.name, url: pixi.canvas.toDataURL() };
    // WebGPU reports mistakes later.
    await pixi.renderer.gpu?.device.queue.onSubmittedWorkDone();
    return frame;
  });
  expect([name, page.problems.splice(0)]).toEqual([page.renderer, []]);
  const png = Buffer.from(url.split(',')[1], 'base64');
  return { ...work, png, ...(await pixelsOf(png)) };
}

/** The most by which a channel's mean over a block differs. Blocks of more than a pixel even out how edges are smoothed. */
export function difference(one, other, block = 1, { x = 0, y = 0, width = one.width, height = one.height } = {}) {
  expect([one.width, one.height]).toEqual([other.width, other.height]);
  let most = 0;
  for (let top = y; top + block <= y + height; top += block) {
    for (let left = x; left + block <= x + width; left += block) {
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let row = top; row < top + block; row++)
          for (let at = 4 * (row * one.width + left) + channel, count = 0; count < block; count++, at += 4)
            sum += one.data[at] - other.data[at];
        most = Math.max(most, Math.abs(sum) / block ** 2);
      }
    }
  }
  return Math.round(most);
}
