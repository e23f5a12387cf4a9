import { expect, test } from 'vitest';
import { contrasts } from '../support/contrast.ts';
import { showControls } from '../support/ui.ts';

const BLACK = '<text text="Hello" color="#000"/>';
const panel = (attributes, content) =>
  `<panel childLayout="center" width="99" height="99" ${attributes}>${content}</panel>`;

test.each([
  ["a game's dark text on a themed panel", panel('style="nifty-panel"', panel('', BLACK))],
  ["a label on a game's light panel", panel('backgroundColor="#ddd"', '<control name="label" text="Hello"/>')],
])('%s can be read', async (_, body) => {
  const ui = await showControls(body);
  expect(contrasts(ui.paint())[0].ratio).toBeGreaterThan(4.5);
});

test.each([
  ["on a game's own panel", panel('backgroundColor="#111"', BLACK)],
  ['on an image', panel('style="nifty-panel"', panel('backgroundImage="icon.png"', BLACK))],
  ['over a light sibling', panel('style="nifty-panel"', panel('backgroundColor="#fff"', '') + BLACK)],
  ['where it is switched off', panel('style="nifty-panel" autoContrast="false"', BLACK)],
])('text keeps its colour %s', async (_, body) => {
  const ui = await showControls(body);
  expect(ui.paint().at(-1).color).toBe('#000000ff');
});
