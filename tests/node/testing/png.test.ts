import { expect, test } from 'vitest';
import { pixelsOf } from '../../support/browser.ts';
import { show } from '../../support/ui.js';

test('draws the frame at the size of the display, over a background', async () => {
  const ui = await show('<panel width="20" height="20" backgroundColor="#f00" borderRadius="10"/>');
  const pixels = await pixelsOf(await ui.png({ background: 'transparent' }));
  expect([pixels.width, pixels.height]).toEqual([400, 300]);
  expect(pixels.at(10, 10)).toEqual([255, 0, 0, 255]);
  expect(pixels.at(0, 0)).toEqual([0, 0, 0, 0]);
});

test('scales and tints an SVG', async () => {
  const svg =
    '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h1v2H0z" fill="#fff"/></svg>';
  const ui = await show('<image filename="a.svg" width="100" height="100" color="#0f0"/>', { files: { 'a.svg': svg } });
  const pixels = await pixelsOf(await ui.png());
  expect([pixels.at(48, 90), pixels.at(51, 90)]).toEqual([
    [0, 255, 0, 255],
    [0, 0, 0, 255],
  ]);
});
