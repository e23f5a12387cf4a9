import { readFileSync } from 'node:fs';
import { mount } from 'pixi-nifty/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveBuild } from '../../scripts/browser.ts';
import { pixelsOf } from '../support/browser.ts';
import { DRIVERS } from './drivers/drivers.ts';

const XML = readFileSync(new URL('all-controls.xml', import.meta.url), 'utf8');
const [WIDTH, HEIGHT] = [800, 600];

/** Every box and line of text. It runs both in Node and, as text, in the page. */
function describeScreen(nifty) {
  const lines = (element) => [
    [element.getId(), ...Object.values(element.getBox()), ...(element.node.lines ?? []).map(({ text }) => text)].join(
      '|',
    ),
    ...element.getChildren().flatMap(lines),
  ];
  return lines(nifty.getCurrentScreen().getRootElement());
}

let site;
beforeAll(async () => {
  site = await serveBuild({ configFile: 'tests/web/browser/harness/vite.config.ts' });
});
afterAll(() => site?.close());

describe.each(Object.keys(DRIVERS))('%s', (name) => {
  let browser;
  /** The same screen in Node, which the conformance cases hold to Nifty's and Chrome's pixels. */
  let ui;
  const read = (expression) => browser.evaluate(`frame(250); frame(250); frame(100); ${expression}`);
  const control = (id, type) => `element('${id}').getNiftyControl(lib.${type})`;
  const pointAt = async (id, shareX = 0.5, shareY = 0.5) => {
    const { x, y, width, height } = await read(`element('${id}').getBox()`);
    return [Math.round(x + width * shareX), Math.round(y + height * shareY)];
  };
  const click = async (point, button = 'left') => {
    await browser.move(...point);
    await browser.down(button);
    await browser.up(button);
  };
  const drag = async (from, to) => {
    await browser.move(...from);
    await browser.down('left');
    await browser.move(from[0] + 10, from[1]);
    await browser.move(...to);
    await browser.up('left');
  };
  const press = async (...combinations) => {
    for (const keys of combinations.map((combination) => combination.split('+'))) {
      for (const key of keys) await browser.keyDown(key);
      for (const key of keys.reverse()) await browser.keyUp(key);
    }
  };

  beforeAll(async () => {
    ui = await mount({ xml: XML, width: WIDTH, height: HEIGHT, controllers: { test: { hit() {} } } });
    await ui.settle();
    browser = await DRIVERS[name]();
    await browser.goto(site.url);
    await browser.evaluate(`
      window.problems = [];
      console.warn = console.error = (message) => problems.push(String(message));
      addEventListener('error', ({ message }) => problems.push(message));
      addEventListener('contextmenu', (event) => event.defaultPrevented || problems.push('The context menu opened.'));
      start(${JSON.stringify(XML)}, { resizeTo: undefined, width: ${WIDTH}, height: ${HEIGHT} })
    `);
  });
  afterAll(() => [ui?.destroy(), browser?.close()][1]);

  test('has the boxes and wraps that Node has', async () => {
    expect(ui.diagnostics).toEqual([]);
    expect(await read(`(${describeScreen})(app.nifty)`)).toEqual(describeScreen(ui.nifty));
  });

  test('draws what Node draws', async () => {
    await read('0');
    const [shot, expected] = await Promise.all([browser.screenshot().then(pixelsOf), ui.png().then(pixelsOf)]);
    const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, index) => [index % WIDTH, Math.floor(index / WIDTH)]);
    const bright = pixels.filter(([x, y]) => expected.at(x, y)[1] > 128);
    const differing = pixels.filter(([x, y]) =>
      expected.at(x, y).some((value, channel) => Math.abs(value - shot.at(x, y)[channel]) > 96),
    );
    // The edges of glyphs differ. Text that was missing, or out of place, would differ nearly everywhere.
    expect(differing.length).toBeLessThan(bright.length / 4);
  });

  test('takes clicks of both buttons', async () => {
    await click(await pointAt('play'));
    await click(await pointAt('play'), 'right');
    for (const id of ['sound', 'hard']) await click(await pointAt(id));
    await click(await pointAt('fruit', 0.3, 0.37));
    await expect.poll(() => read(`${control('fruit', 'ListBox')}.getSelection()`)).toEqual(['Banana']);
    expect(await read('calls')).toEqual(['play', 'menu']);
    expect(await read(`${control('sound', 'CheckBox')}.isChecked()`)).toBe(true);
    expect(await read(`${control('hard', 'RadioButton')}.isActivated()`)).toBe(true);
  });

  test('puts the caret where Node does, and edits there', async () => {
    const point = await pointAt('name', 0.5);
    ui.pointer.move(...point);
    ui.pointer.down();
    ui.pointer.up();
    ui.type('x');
    await click(point);
    await press('x');
    const expected = ui.nifty.getCurrentScreen().getElementById('name').getText();
    expect(expected).toMatch(/^Wavy AVATAR \w*x\w+$/);
    await expect.poll(() => read("element('name').getText()")).toBe(expected);
    await press('Control+a', ...'abcd', 'Backspace', 'ArrowLeft', 'Shift+Home', 'z', 'Tab', 'a', 'Enter', 'b');
    await expect.poll(() => read("['name', 'notes'].map((id) => element(id).getText())")).toEqual(['zc', 'a\nb']);
  });

  test('moves on and chooses by keys', async () => {
    await press('Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
    await expect.poll(() => read(`${control('quality', 'DropDown')}.getSelection()`)).toBe('High');
  });

  test('drags', async () => {
    await drag(await pointAt('volume#position'), await pointAt('volume', 1));
    await expect.poll(() => read(`${control('volume', 'Slider')}.getValue()`)).toBe(100);
    await drag(await pointAt('gem'), await pointAt('hand'));
    await expect.poll(() => read("element('hand').contains(element('gem'))")).toBe(true);
  });

  test('scrolls by the wheel', async () => {
    await browser.move(...(await pointAt('scroll')));
    await browser.wheel(120);
    await expect.poll(() => read(`${control('scroll', 'ScrollPanel')}.getVerticalPos()`)).toBeGreaterThan(50);
  });

  test('has met no problem', async () => {
    expect(await read('problems')).toEqual([]);
  });
});
