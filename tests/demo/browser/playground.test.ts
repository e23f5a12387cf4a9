import { expect, test } from 'vitest';
import { useSite } from '../../support/browser.ts';

const open = useSite('demo/vite.config.ts');
const PATIENT = { timeout: 60_000 };
const viewport = { width: 1000, height: 600 };

const SAMPLE = `<nifty>
<style id="base"><attributes backgroundColor="#123" padding="9"/></style>
<style id="card" base="base"><attributes backgroundColor="#456"/></style>
<screen id="start"><layer childLayout="vertical">
<panel id="box" style="card" childLayout="center" height="200" marginTop="5">
<text text="&lt;b&gt;First&lt;/b&gt;"/></panel>
</layer><layer childLayout="center"/></screen></nifty>`;

test('the inspector explains a picked element, and follows edits, broken ones aside', async () => {
  const page = await open(`playground/#${new URLSearchParams({ xml: SAMPLE })}`, { viewport });
  const textOf = (selector) => page.locator(selector).allTextContents();
  const type = async (xml) => {
    await page.getByRole('textbox', { name: 'XML' }).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(xml);
  };
  await page.getByText('No problems').waitFor(PATIENT);
  await page.getByRole('button', { name: 'Inspect' }).click();
  await page.locator('.picking').click({ position: { x: 20, y: 20 } });
  expect(await textOf('.details h2')).toEqual(['panelboxscreen.xml:5']);
  expect(await textOf('.details code')).toEqual([SAMPLE.split('\n')[4]]);
  expect(await textOf('.ring > span')).toEqual(['5', '0', '0', '0', '9', '9', '9', '9']);
  expect(await textOf('.details h3')).toEqual([
    'Its tagscreen.xml:5',
    'Style cardscreen.xml:3',
    'Style basescreen.xml:2',
  ]);
  expect(await textOf('.overridden')).toEqual(['backgroundColor#123']);
  expect(await textOf('.row')).toContain('text“<b>First</b>”');

  await type(SAMPLE.replace('</panel>', ''));
  await page.getByText('showing the last good screen').waitFor(PATIENT);
  expect(await textOf('#problems li')).toHaveLength(1);
  expect(await textOf('.cm-lintRange-error')).not.toEqual([]);
  expect(await textOf('.row')).toContain('text“<b>First</b>”');

  await type(SAMPLE.replace('height="200"', 'height="120"'));
  await expect.poll(() => textOf('.size'), PATIENT).toEqual([expect.stringContaining('× 120')]);
  expect(await textOf('#status')).toEqual(['No problems']);
  expect(page.problems).toEqual([]);
});

test.each([
  ['a syntax error', 'gold + * 2', '*', /Expected expression after \+/],
  ['an unknown function', '1 + nubmer(gold)', 'nubmer', /nubmer.*Did you mean "number"/],
  ['a mistake after an entity', 'gold &lt; 2 &amp;&amp; nubmer(gold)', 'nubmer', /nubmer/],
  ['a mistake on a later line', 'gold +\n  1 + * 2', '*', /Expected expression after \+/],
])('%s in an expression is marked at its own column', async (_, expression, culprit, message) => {
  const xmlWith = (source) => `<nifty><screen id="start" controller="demo"><layer childLayout="center">
<text text="Gold: \${= ${source}}"/>
</layer></screen></nifty>`;
  const page = await open(`playground/#${new URLSearchParams({ xml: xmlWith('gold') })}`, { viewport });
  await page.getByText('No problems').waitFor(PATIENT);
  const xml = xmlWith(expression);
  await page.getByRole('textbox', { name: 'XML' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(xml);
  await page.getByText('1 problem').waitFor(PATIENT);

  const linesBefore = xml.slice(0, xml.indexOf(culprit)).split('\n');
  const place = `${linesBefore.length}:${linesBefore.at(-1).length + 1}`;
  expect(await page.locator('#problems li span').allTextContents()).toEqual([place]);
  expect(await page.locator('#problems li').textContent()).toMatch(message);
  expect(await page.locator('.cm-lintRange').allTextContents()).toEqual([culprit]);
  expect(page.problems).toEqual([]);
});
