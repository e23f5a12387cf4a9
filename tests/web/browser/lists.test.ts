import { expect, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();

test('a screen reader meets an open drop-down once, with its rows', async () => {
  const page = await openPage(
    screenXml('<control name="dropDown" items="Easy,Hard"/><text id="mark"/>', { head: STANDARD }),
  );
  await page.keyboard.press('Enter');
  await page.evaluate(() => {
    app.nifty.getCurrentScreen().getElementById('mark').setText('Swept');
    frame(16);
  });
  // All but the focused control is mirrored a moment later, in one sweep.
  await page.getByText('Swept').waitFor({ state: 'attached' });
  const roles = await page.evaluate(() => [...document.querySelectorAll('[role]')].map(({ role }) => role));
  expect(roles).toEqual(['combobox', 'option', 'option']);
});

test("scrolling leaves the DOM alone within a frame, but the cursor's row is heard at once", async () => {
  const page = await openPage(screenXml('<control id="list" name="listBox"/>', { head: STANDARD }));
  const [changes, active] = await page.evaluate(() => {
    const list = app.nifty.getCurrentScreen().findNiftyControl('list', lib.ListBox);
    list.addAllItems('abcdefghij');
    frame();
    const dom = document.querySelector('[role=listbox]');
    const observer = new MutationObserver(() => {});
    observer.observe(dom, { attributes: true, subtree: true });
    list.showItem('f');
    frame();
    const { length } = observer.takeRecords();
    list.selectItem('j');
    frame();
    return [length, document.getElementById(dom.getAttribute('aria-activedescendant')).ariaLabel];
  });
  expect([changes, active]).toEqual([0, 'j']);
});
