import { expect, test } from 'vitest';
import { pixelsOf, useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const withControls = (body) => screenXml(body, { head: STANDARD });

test('a field with Hebrew in it is in order from the first frame', async () => {
  const field = '<control name="textfield" text="abc שלום עולם 123 def" focusable="false"/>';
  const page = await openPage(withControls(field));
  const first = await page.screenshot();
  await page.evaluate(async (xml) => {
    await app.nifty.whenLoaded();
    await app.nifty.fromXml({ xml });
    frame();
  }, withControls(field));
  expect(first.equals(await page.screenshot())).toBe(true);
  expect(page.problems).toEqual([]);
});

test('a field that is given Hebrew later puts its caret right once the code for that has come', async () => {
  const page = await openPage(withControls('<control name="textfield" id="f" width="300"/>'));
  const [late, known] = await page.evaluate(async () => {
    const caretAfter = async (text) => {
      element('f').setText(text);
      frame();
      await app.nifty.whenLoaded();
      frame();
      return element('f').findElementById('#cursor').getBox().x;
    };
    return [await caretAfter('abc שלום'), await caretAfter('x').then(() => caretAfter('abc שלום'))];
  });
  expect(late).toBe(known);
  expect(late).toBeLessThan(40);
});

test('a screen reader gets words without tags, and links that it can follow', async () => {
  const page = await openPage(
    withControls(`<control name="button" richText="true" label="[b]Buy[/b] all that there is" textOverflow="ellipsis"/>
      <text richText="true" text="Ask [link=smith]the [i]smith[/i][/link] first"><interact onLink="hit()"/></text>
      <control name="listBox" id="list" displayItems="2"><text richText="true" text="[b]\${BIND.item}[/b]"/></control>`),
  );
  await page.evaluate(() => {
    element('list').getNiftyControl(lib.ListBox).addItem('Sword');
    frame(500);
  });
  await page.getByRole('link', { name: 'the smith' }).dispatchEvent('click');
  expect(await page.takeCalls()).toEqual(['smith']);
  const heard = await page.locator('body').ariaSnapshot();
  for (const words of ['button "Buy all that there is"', 'option "Sword"', 'Ask the smith first'])
    expect(heard).toContain(words);
});

test('rich, outlined text is one draw call, and 5,000 ideographs keep the atlas bounded', async () => {
  const text = 'a [b]b[/b] [i]c[/i] [size=30][u]d[/u][/size] [img=icon.png] [font=small.fnt]e[/font] [wave]f[/wave]';
  const look = 'richText="true" textOutlineWidth="2" textShadowColor="#f00" textShadowBlur="4"';
  const rich = `<text ${look} text="${text}"/>`;
  const page = await openPage(screenXml(`${rich.repeat(5)}<text id="t" font="Inter.woff2#size=90"/>`));
  const { drawCalls, textures } = await page.evaluate(async () => {
    const { gl, texture } = app.pixi.renderer;
    let drawCalls = 0;
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
      gl[name] = () => drawCalls++;
    frame(16);
    const result = { drawCalls, textures: [] };
    for (let first = 0x4e00; first < 0x4e00 + 5000; first += 100) {
      element('t').setText(String.fromCharCode(...Array.from({ length: 100 }, (_, index) => first + index)));
      frame(16);
      result.textures.push(texture.managedTextures.filter(Boolean).length);
    }
    return result;
  });
  expect(drawCalls).toBe(1);
  expect(Math.max(...textures)).toBeLessThanOrEqual(9);
  // It has started over, so the glyphs were enough to fill it.
  expect(textures.some((count, index) => count < textures[index - 1])).toBe(true);
});

test('text that an effect enlarges is as sharp as text of that size', async () => {
  const text = (size, outline, inside) =>
    `<panel childLayout="center" height="150" width="100%"><text font="Inter.woff2#size=${size}" text="HOME" textOutlineWidth="${outline}" textOutlineColor="#f00">${inside}</text></panel>`;
  const grow = '<effect><onActive name="scale" start="4" end="4"/></effect>';
  const page = await openPage(screenXml(text(64, 4, '') + text(16, 1, grow)));
  const { data } = await pixelsOf(await page.screenshot());
  const blurredIn = (half) =>
    data
      .subarray((half * data.length) / 2, ((half + 1) * data.length) / 2)
      .filter((value) => value > 30 && value < 225);
  expect(blurredIn(0).length).toBeGreaterThan(500);
  // Stretched glyphs would have edges four times as wide.
  expect(blurredIn(1).length).toBeLessThan(2.5 * blurredIn(0).length);
});

test('the browser joins Arabic letters across a tag', async () => {
  const text = (id, words) => `<text id="${id}" richText="true" font="Inter.woff2#size=40" text="${words}"/>`;
  const page = await openPage(screenXml(text('whole', 'سيف') + text('cut', 'س[color=#f00]ي[/color]ف')));
  const [whole, cut] = await page.evaluate(() => ['whole', 'cut'].map((id) => element(id).getBox().width));
  expect(Math.abs(whole - cut)).toBeLessThanOrEqual(1);
});
