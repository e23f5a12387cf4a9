import { Chat, Console, ListBox, ListBoxSelectionChangedEvent, Slider, TextField } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { heard, press } from '../support/controls.ts';
import { open, screenXml, show, showControls } from '../support/ui.ts';

test("one control's parameter is still a typo on another", async () => {
  const ui = await showControls('<control name="button" label="a"/><control name="verticalScrollbar" label="b"/>');
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('Unknown attribute "label"')]);
});

test('a parameter for rows that are yet to come is none', async () => {
  const ui = await showControls(
    '<panel childLayout="vertical" label="Buy"><repeat each="${BIND.rows}"><control name="button"/></repeat></panel>',
    { controller: { rows: [] } },
  );
  expect(ui.takeDiagnostics()).toEqual([]);
});

test("closePopup with a popup's name says what it wants", async () => {
  const ui = await show('', { head: '<popup id="ask"/>' });
  ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('ask').getId());
  ui.nifty.closePopup('ask');
  expect(ui.takeDiagnostics()).toEqual([
    expect.stringContaining('Pass the id of the element that createPopup returned'),
  ]);
});

test.each([
  ['min="0" max="1" initial="0.8"', 0.7],
  ['min="0" max="1" stepSize="0.05" initial="0.8"', 0.7],
  ['min="0.5" max="2" initial="1.25"', 1.1],
  ['min="1" max="5" initial="3"', 2],
  ['initial="50"', 25],
  ['max="1" initial="0.8" buttonStepSize="0.5"', 0.3],
])('an arrow takes a slider with %s to %d', async (attributes, expected) => {
  const ui = await showControls(`<control id="s" name="horizontalSlider" ${attributes}/>`);
  press(ui, 'ArrowLeft');
  expect(ui.control('s', Slider).getValue()).toBe(expected);
});

test.each([
  ['length', (field) => field.setMaxLength(3)],
  ['filter', (field) => field.element.setAttribute('filter', 'digits')],
])('undo does not get past a new %s', async (_, limit) => {
  const ui = await showControls('<control id="f" name="textfield" text="abcdef"/>');
  press(ui, 'Ctrl+a', '1');
  limit(ui.control('f', TextField));
  press(ui, 'Ctrl+z');
  expect(ui.element('f').getText()).toBe('1');
});

test('the tree has values when asked', async () => {
  const ui =
    await showControls(`<control name="checkbox" checked="true"/><control name="horizontalSlider" initial="30"/>
    <control name="progressBar" value="0.5"/><control id="l" name="listBox" items="a, b, c"/><control name="dropDown" items="x"/>`);
  ui.control('l', ListBox).selectItem('c');
  expect(ui.tree({ values: true }).match(/value=\S+/g)).toEqual(
    ['true', '30', '0.5', '["c"]', '["x"]'].map((it) => `value=${it}`),
  );
  expect(ui.tree({ values: true }).replace(/ value=\S+/g, '')).toBe(ui.tree());
});

test('selecting items one by one reads each once, and every event tells of its own moment', async () => {
  let reads = 0;
  const numbers = Array.from({ length: 3000 }, (_, index) => index);
  const items = new Proxy(numbers, { get: (array, key) => [reads++, array[key]][1] });
  const ui = await showControls('<control id="l" name="listBox" selectionMode="Multiple" items="${BIND.items}"/>', {
    controller: { items },
  });
  const events = heard(ui, ListBoxSelectionChangedEvent);
  const list = ui.control('l', ListBox);
  for (const index of numbers.toReversed()) list.selectItemByIndex(index);
  for (const index of numbers) list.deselectItemByIndex(index);
  expect(reads).toBeLessThan(10 * numbers.length);
  expect([events[1].selection, events[2999].selectionIndices, events[5998].selection]).toEqual([
    [2998, 2999],
    numbers,
    [2999],
  ]);
});

test.each([
  ['nifty-console', (ui, text) => ui.control('c', Console).output(text)],
  ['nifty-chat', (ui, text) => ui.control('c', Chat).receivedChatLine(text)],
])('%s scrolls by d-pad', async (name, say) => {
  const ui = await showControls(`<control id="c" name="${name}" lines="2"/>`);
  for (const text of 'abcdef') say(ui, text);
  await ui.advance(0);
  press(ui, 'GamepadUp', 'GamepadUp', 'GamepadUp', 'GamepadDown');
  expect(ui.texts()[0]).toBe('c');
});

test('the words that the controls bring come from the bundle "nifty"', async () => {
  const ui = await showControls('<control id="w" name="window"/><control id="c" name="nifty-chat" lines="1"/>', {
    head: '<resourceBundle id="nifty" filename="own"/>',
    files: { 'own.properties': '', 'own_de.properties': 'close=Schließen' },
  });
  await ui.nifty.setLocale('de');
  expect(ui.element('#window-close-button').getAttribute('accessibleName')).toBe('Schließen');
  expect(ui.element('#chat-text-button').getText()).toBe('Send');
});

test.each([
  ['zh-Hant-TW', 'zh_TW'],
  ['zh-Hant', 'zh_TW'],
  ['zh-HK', 'zh_Hant'],
  ['sr-latn-RS', 'sr_Latn'],
  ['de-AT-u-ca-gregory', 'de_AT'],
  ['es-419', 'es_419'],
  ['he', 'iw'],
  ['nb-NO', 'no'],
])('the locale %s finds the bundle for %s', async (locale, suffix) => {
  const files = { 'w.properties': 'a=root', 'w_zh.properties': 'a=zh', [`w_${suffix}.properties`]: 'a=found' };
  const ui = await show('<text text="${w.a}"/>', { head: '<resourceBundle id="w" filename="w"/>', files, locale });
  expect(ui.texts()).toEqual(['found']);
});

describe('XML follows its specification', () => {
  test('the first declaration of an entity wins, whatever its letters', async () => {
    const doctype = '<!DOCTYPE nifty [<!-- <!ENTITY größe "no"> --><!ENTITY größe "first"><!ENTITY größe "second">]>';
    expect((await open({ xml: doctype + screenXml('<text text="&größe;"/>') })).texts()).toEqual(['first']);
  });

  test("a foreign namespace's attributes are not ours, and those of the root's are", async () => {
    const xml = screenXml('<text text="real" tools:text="sample"/><text xmlns:n="urn:ui" n:text="own"/>');
    const ui = await open({ xml: xml.replace('<nifty>', '<nifty xmlns="urn:ui" xmlns:tools="urn:editor">') });
    expect(ui.texts()).toEqual(['real', 'own']);
  });
});
