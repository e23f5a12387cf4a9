import fc from 'fast-check';
import { mount } from 'pixi-nifty/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser.ts';
import { cssTree, toHtml, toXml } from '../../support/css-trees.ts';
import { flatten, screenXml } from '../../support/ui.ts';

let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

function inChromium(tree) {
  return page.evaluate((html) => {
    document.body.style.margin = 0;
    document.body.innerHTML = html;
    return [...document.querySelectorAll('section')].map((box) => {
      const { left, top, right, bottom } = box.getBoundingClientRect();
      return [left, top, right, bottom];
    });
  }, toHtml(tree));
}

async function here(tree) {
  const ui = await mount({ xml: screenXml(toXml(tree)), controllers: { test: {} } });
  const boxes = flatten(ui.layout()).filter(({ id }) => id === 'box');
  ui.destroy();
  expect(ui.diagnostics).toEqual([]);
  return boxes.map(({ x, y, width, height }) => [x, y, x + width, y + height]);
}

async function expectSameEdges(tree) {
  const [ours, chromium] = [await here(tree), await inChromium(tree)];
  // Ours are whole pixels, and Chromium's are cut to a 64th at each step.
  const rounded = chromium.map((edges, box) =>
    edges.map((edge, side) => (Math.abs(edge - ours[box][side]) < 1 ? ours[box][side] : edge)),
  );
  expect(ours, toXml(tree)).toEqual(rounded);
}

test.each([
  ['grid', 0],
  ['grid', 2],
  ['flex', 0],
  ['flex', 2],
  ['grid flex', 2],
])('random trees of %s, nested %i deep, have the edges that Chromium gives them', async (layouts, depth) => {
  const options = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 300) };
  await fc.assert(fc.asyncProperty(cssTree(layouts.split(' '), depth), expectSameEdges), options);
});
