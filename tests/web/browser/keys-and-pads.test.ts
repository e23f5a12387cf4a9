import { describe, expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const FORM = screenXml(
  `<control id="first" name="button"><interact onClick="hit(first)"/></control>
   <control id="name" name="textfield" width="200"/><control id="last" name="button"/>`,
  { head: STANDARD },
);

/** The id of the page's link that has the focus, else of the UI's element. */
const focused = (page) =>
  page.evaluate(() => {
    frame(200);
    return document.activeElement.closest('a')?.id ?? app.nifty.getCurrentScreen().getFocusedElement()?.getId();
  });
const typed = (page) => page.evaluate(() => element('name').getText());

async function walk(page, key, times) {
  const stops = [];
  while (stops.length < times) {
    await page.keyboard.press(key);
    stops.push(await focused(page));
  }
  return stops;
}

describe('Tab', () => {
  test('goes round in a game that fills its page', async () => {
    const page = await openPage(FORM);
    expect(await walk(page, 'Tab', 4)).toEqual(['name', 'last', 'first', 'name']);
  });

  test('goes on to the rest of a page, and comes back, in both directions', async () => {
    const page = await openPage(FORM);
    await page.evaluate(() => {
      document.body.insertAdjacentHTML('afterbegin', '<a id="before" href="#">Before</a>');
      document.body.insertAdjacentHTML('beforeend', '<a id="after" href="#">After</a>');
    });
    expect(await walk(page, 'Tab', 3)).toEqual(['name', 'last', 'after']);
    expect(await walk(page, 'Shift+Tab', 4)).toEqual(['last', 'name', 'first', 'before']);
    expect(await walk(page, 'Tab', 2)).toEqual(['first', 'name']);
  });
});

test("Tab finds the page's links in web components", async () => {
  const page = await openPage(FORM);
  await page.evaluate(() => {
    document.body.appendChild(document.createElement('footer')).attachShadow({ mode: 'open' }).innerHTML =
      '<a href="#">Up</a>';
  });
  await walk(page, 'Tab', 3);
  expect(await page.evaluate('document.activeElement.tagName')).toBe('FOOTER');
});

test('of two displays, keys go to the one in use, Tab leads to the other, and a popup covers the lower', async () => {
  const page = await openPage(FORM);
  const head = `${STANDARD}<popup id="wait" childLayout="center"/>`;
  await page.evaluate(
    async (xml) => {
      const display = new lib.NiftyDisplay(app.pixi, {
        controllers: { test: { hit: (name) => void calls.push(name) } },
      });
      window.upper = app.pixi.stage.addChild(Object.assign(display, { x: 250 })).getNifty();
      await upper.fromXml({ xml });
      frame();
    },
    screenXml('<control name="button"><interact onClick="hit(upper)"/></control>', { head }),
  );
  await page.mouse.click(20, 10);
  for (const key of ['Enter', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Enter']) {
    await page.keyboard.press(key);
    await page.evaluate('frame(200)');
  }
  expect(await page.takeCalls()).toEqual(['first', 'first', 'upper', 'first']);
  await page.keyboard.press('Tab');
  await page.evaluate("frame(200); upper.showPopup(upper.getCurrentScreen(), upper.createPopup('wait').getId())");
  for (const key of ['a', 'Shift+Tab', 'Enter']) await page.keyboard.press(key);
  expect([await page.takeCalls(), await typed(page)]).toEqual([[], '']);
});

describe('on a Mac', () => {
  test('a key that is let go under Command is released with Command', async () => {
    const page = await openPage(screenXml(''));
    await page.evaluate(() => void app.inputManager.addMapping('left', 'KeyA'));
    await page.keyboard.down('a');
    await page.keyboard.down('Meta');
    expect(await page.evaluate("app.inputManager.getValue('left')")).toBe(1);
    await page.keyboard.up('Meta');
    expect(await page.evaluate("app.inputManager.getValue('left')")).toBe(0);
  });

  test('Command with an arrow goes to an end of the line', async () => {
    const page = await openPage(FORM);
    await page.mouse.click(100, 35);
    await page.keyboard.type('one two');
    for (const key of ['Meta+ArrowLeft', '<', 'Meta+ArrowRight', '>']) await page.keyboard.press(key);
    expect(await typed(page)).toBe('<one two>');
  });
});

test('editing shortcuts work on a layout without Latin letters', async () => {
  const page = await openPage(FORM);
  const session = await page.context().newCDPSession(page);
  await page.mouse.click(100, 35);
  await page.keyboard.type('one');
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ф', code: 'KeyA', modifiers: 2 });
  await page.keyboard.type('x');
  expect(await typed(page)).toBe('x');
});

test.each(['app.pixi.canvas', 'document.body'])('an input method works with %s in full screen', async (target) => {
  const page = await openPage(FORM);
  const session = await page.context().newCDPSession(page);
  await page.evaluate(`${target}.requestFullscreen()`);
  await page.evaluate('frame(200)');
  const { x, y } = await page.evaluate(() => {
    const { width, height } = app.pixi.canvas.getBoundingClientRect();
    return { x: (100 * width) / app.pixi.screen.width, y: (35 * height) / app.pixi.screen.height };
  });
  await page.mouse.click(x, y);
  await page.keyboard.type('a');
  await session.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await page.evaluate('frame()');
  await session.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('bc');
  await page.keyboard.press('Backspace');
  expect(await typed(page)).toBe('a日本b');
});

test('a device with no known mapping and an axis at rest far out moves nothing, and hides no gamepad', async () => {
  const page = await openPage(FORM);
  await page.evaluate(() => {
    window.pads = [{ index: 0, id: 'pedals', mapping: '', axes: [0, 1], buttons: [] }];
    navigator.getGamepads = () => pads;
    frame(250);
    frame(250);
    frame(250);
  });
  await page.waitForLoadState('networkidle');
  await page.waitForTimeout(200);
  for (let times = 0; times < 5; times++) expect(await focused(page)).toBe('first');
  await page.evaluate(() => void pads.push({ index: 1, id: 'pad', mapping: 'standard', axes: [0, 1], buttons: [] }));
  await expect.poll(() => focused(page)).toBe('name');
});
