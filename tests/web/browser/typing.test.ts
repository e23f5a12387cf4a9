import { describe, expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const POPUP = `<popup id="ask" childLayout="vertical"><text text="Sure?"/><control name="button" label="Yes"/></popup>`;
const FORM = `
  <control id="play" name="button" label="Play"><interact onClick="hit(play)"/></control>
  <control name="label" text="Name" width="100px"/>
  <control id="name" name="textfield" width="200px"/>
  <control id="secret" name="textfield" passwordChar="*" accessibleName="Password" width="200px"/>
  <text id="title" text="Sound &lt;b&gt;"/>
  <control id="sound" name="checkbox"/>
  <control id="notes" name="textArea" accessibleName="Notes" width="200px"/>
  <control name="button" label="Load" enabled="false"/>
  <text text="Hidden" visible="false"/>`;

async function openForm(options) {
  const page = await openPage(screenXml(FORM, { head: STANDARD + POPUP }), options);

  const text = (id) => page.evaluate((id) => element(id).getText(), id);
  const focused = () => page.evaluate(() => app.nifty.getCurrentScreen().getFocusedElement()?.getId());
  return { page, text, focused };
}

describe('typing', () => {
  test('goes to the field and never to the game', async () => {
    const { page, text } = await openForm();
    await page.evaluate(() => {
      app.inputManager.addMapping('move', 'KeyW', 'Space', 'ShiftLeft', 'Backspace', 'ArrowLeft');
      app.inputManager.addActionListener('move', () => calls.push('mapping'));
      for (const type of ['keydown', 'keyup'])
        addEventListener(type, (event) => app.display.tookEvent(event) || calls.push(type));
    });
    await page.mouse.click(100, 57);
    await page.keyboard.type('w ax');
    for (const key of ['Backspace', 'ArrowLeft', 'Shift+W']) await page.keyboard.press(key);
    expect([await text('name'), await page.evaluate('calls')]).toEqual(['w Wa', []]);

    await page.mouse.click(390, 290);
    await page.keyboard.press('w');
    expect(await page.evaluate('calls')).toEqual(['mapping', 'keydown', 'mapping', 'keyup']);
    expect(page.problems).toEqual([]);
  });

  test('an input method composes in place, with its list at the caret', async () => {
    const { page, text } = await openForm();
    const session = await page.context().newCDPSession(page);
    const compose = (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await page.mouse.click(100, 57);
    await page.keyboard.type('ab');
    await page.keyboard.press('ArrowLeft');
    await compose('に');
    await page.evaluate('frame()');
    await compose('にほ');
    await page.evaluate('frame()');
    expect([await text('name#text'), await text('name')]).toEqual(['aにほb', 'ab']);
    const field = await page.getByLabel('Name').boundingBox();
    const caret = await page.evaluate(() => element('name#cursor').getBox());
    expect(Math.hypot(field.x - caret.x, field.y - caret.y)).toBeLessThan(2);

    await session.send('Input.insertText', { text: '日本' });
    expect(await text('name')).toBe('a日本b');
    await compose('ご');
    await compose('');
    expect([await text('name#text'), await text('name')]).toEqual(['a日本b', 'a日本b']);
    await page.keyboard.press('Control+z');
    expect(await text('name')).toBe('ab');
  });

  test("uses the system's clipboard, which a password never reaches", async () => {
    const { page, text } = await openForm({ permissions: ['clipboard-read', 'clipboard-write'] });
    const press = async (keys) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    };
    await page.evaluate(() => navigator.clipboard.writeText('one\ntwo'));
    await press('Tab Control+v Control+Shift+ArrowLeft Control+x Tab x Control+a Control+c Tab Tab Control+v Enter y');
    expect([await text('name'), await text('secret'), await text('notes')]).toEqual(['one ', 'x', 'two\ny']);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('two');
  });

  test('a tap focuses a real field before it ends, for the on-screen keyboard', async () => {
    const { page, text } = await openForm({ hasTouch: true });
    await page.evaluate(() => addEventListener('touchend', () => calls.push(document.activeElement.tagName)));
    await page.touchscreen.tap(100, 150);
    await page.keyboard.insertText('dictated 🙂');
    expect([await page.evaluate('calls'), await text('notes')]).toEqual([['TEXTAREA'], 'dictated 🙂']);
  });
});

describe('screen readers', () => {
  const tree = (page) => page.locator('body').ariaSnapshot();

  test('meet what is on show, in its place, and only the popup while one is open', async () => {
    const { page } = await openForm();
    await page.evaluate(() => {
      element('name').setText('Ada');
      frame();
    });
    await expect
      .poll(() => tree(page), { timeout: 20_000 })
      .toBe(
        [
          '- button "Play"',
          '- text: Name',
          '- textbox "Name": Ada',
          '- textbox "Password"',
          '- text: Sound <b>',
          '- checkbox "Sound <b>"',
          '- textbox "Notes"',
          '- button "Load" [disabled]',
        ].join('\n'),
      );
    const box = await page.getByRole('checkbox').boundingBox();
    expect(Object.values(box).map(Math.round)).toEqual(
      await page.evaluate(() => Object.values(element('sound').getBox())),
    );
    expect(await page.evaluate(() => document.elementFromPoint(100, 57).tagName)).toBe('CANVAS');

    await page.evaluate(() => {
      app.nifty.showPopup(app.nifty.getCurrentScreen(), app.nifty.createPopup('ask').getId());
      frame();
    });
    await expect.poll(() => tree(page), { timeout: 20_000 }).toBe('- dialog:\n  - text: Sure?\n  - button "Yes"');
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Yes');
  });

  test('move the focus and click, and follow the focus', async () => {
    const { page, focused } = await openForm();
    await page.getByRole('checkbox').focus();
    expect(await focused()).toBe('sound');
    await page.getByRole('checkbox').dispatchEvent('click');
    await page.evaluate('frame()');
    expect(await page.getByRole('checkbox').isChecked()).toBe(true);
    await page.getByRole('button', { name: 'Play' }).dispatchEvent('click');
    await page.keyboard.press('Enter');
    expect(await page.evaluate('calls')).toEqual(['play', 'play']);
    await page.keyboard.press('Tab');
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Name');
  });

  test('pick rows and hear of new lines, under a strict content security policy', async () => {
    const page = await openPage(screenXml('', { head: STANDARD }));
    await page.evaluate(async () => {
      const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'none'" };
      document.head.append(Object.assign(document.createElement('meta'), policy));
      const layer = app.nifty.getCurrentScreen().getElementById('layer');
      window.list = layer.add(new lib.ListBoxBuilder('list')).getNiftyControl(lib.ListBox);
      list.addAllItems(['Easy', 'Hard']);
      layer.add(new lib.ConsoleBuilder('console', 2)).getNiftyControl(lib.Console).outputError('Oops');
      await app.nifty.whenLoaded();
      frame();
    });
    await page.getByRole('option', { name: 'Hard' }).dispatchEvent('click');
    expect(await page.evaluate('list.getSelection()')).toEqual(['Hard']);
    expect(await page.getByRole('log').textContent()).toBe('Oops');
    expect(await page.getByRole('option').last().getAttribute('aria-label')).toBe('Oops');
    expect(page.problems).toEqual([]);
  });

  test("the page's own field keeps the focus, and nothing is left behind", async () => {
    const { page, text } = await openForm();
    await page.getByText('Sound').waitFor({ state: 'attached' });
    await page.evaluate(() => {
      document.body.appendChild(Object.assign(document.createElement('input'), { id: 'own' })).focus();
      element('name').setFocus();
      element('title').markForRemoval();
      frame();
    });
    await page.keyboard.type('mine');
    expect([await page.inputValue('#own'), await text('name')]).toEqual(['mine', '']);
    await page.getByText('Sound').waitFor({ state: 'detached' });
    await page.evaluate(() => app.display.destroy());
    expect(await page.evaluate(() => [...document.body.children].map(({ tagName }) => tagName))).toEqual([
      'CANVAS',
      'INPUT',
    ]);
  });
});
