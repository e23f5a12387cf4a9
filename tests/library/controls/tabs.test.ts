import { Tab, TabBuilder, TabGroup, TabSelectedEvent, TextBuilder } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { heard, press } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

const tab = (id, more = '') =>
  `<control id="${id}" name="tab" caption="${id.toUpperCase()}" ${more}><control id="in-${id}" name="button" label="${id}"/></control>`;
const showTabs = (more = '', options = {}, tabs = tab('a') + tab('b') + tab('c')) =>
  showControls(`<control id="tabs" name="tabGroup" ${more}>${tabs}</control>`, options);
const shown = (ui) => ui.texts().join('');

test('shows the first page, then the one whose button is clicked', async () => {
  const ui = await showTabs();
  const events = heard(ui, TabSelectedEvent, ({ tab, index }, id) => [id, tab.getCaption(), index]);
  expect(shown(ui)).toBe('ABCa');
  ui.clickAt(250, 10);
  ui.clickAt(250, 10);
  expect([shown(ui), events]).toEqual(['ABCc', [['tabs', 'C', 2]]]);
});

test('turns by keys, passes a disabled page, and keeps the focus in the group', async () => {
  const ui = await showTabs('', {}, tab('a') + tab('b', 'enabled="false"') + tab('c'));
  press(ui, 'Tab', 'Enter', 'ArrowDown');
  expect([shown(ui), ui.focusedId()]).toEqual(['ABCc', 'in-c']);
  press(ui, 'GamepadLT');
  expect([shown(ui), ui.element('#tab-button-0').hasFocus()]).toEqual(['ABCa', true]);
});

test('adds, renames and removes tabs', async () => {
  const ui = await showTabs();
  const group = ui.control('tabs', TabGroup);
  group.addTab(new TabBuilder('n', 'N').text(new TextBuilder().text('n')), 0);
  expect([shown(ui), group.getSelectedTabIndex()]).toEqual(['NABCa', 1]);
  ui.control('b', Tab).setCaption('$');
  group.removeTab(1);
  expect([shown(ui), group.getTabCount()]).toEqual(['N$Cb', 3]);
  ui.clickAt(10, 10);
  await ui.advance(0);
  expect(shown(ui)).toBe('N$Cn');
  for (const index of [0, 0, 0]) group.removeTab(index);
  expect([shown(ui), group.getSelectedTabIndex()]).toEqual(['', -1]);
});

test('binds both ways', async () => {
  const controller = { page: 1 };
  const ui = await showTabs('selectedIndex="${BIND.page}"', { controller });
  expect(shown(ui)).toBe('ABCb');
  ui.clickAt(10, 10);
  expect(controller.page).toBe(0);
  controller.page = 2;
  await ui.advance(0);
  expect(shown(ui)).toBe('ABCc');
});

test('takes its tabs from a repeat', async () => {
  const controller = { names: ['x', 'y'] };
  const rows = '<repeat each="${BIND.names}" as="name"><control name="tab" caption="${BIND.name}"/></repeat>';
  const ui = await showTabs('', { controller }, rows);
  expect(shown(ui)).toBe('xy');
  controller.names = ['z', 'y'];
  await ui.advance(0);
  expect(shown(ui)).toBe('zy');
});

test('its buttons can be styled per instance', async () => {
  const head = '<style id="red" base="nifty-tab-button"/><style id="red#text"><attributes color="#f00"/></style>';
  const ui = await showTabs('activeButtonStyle="red"', { head });
  ui.clickAt(150, 10);
  expect(ui.paint().filter(({ color }) => color === '#ff0000ff')).toMatchObject([{ text: 'B' }]);
});

test('the focus stays in the group when a bound index takes away the branch that has it', async () => {
  const controller = { tab: 0 };
  const tab = (index) => `<control name="tab" caption="${index}">
    <if test="\${= tab == ${index}}"><control id="in${index}" name="button"/></if></control>`;
  const ui = await showControls(
    `<control id="tabs" name="tabGroup" selectedIndex="\${= tab}" height="100">${tab(0)}${tab(1)}</control>
    <control id="after" name="button"/>`,
    { controller },
  );
  ui.element('in0').setFocus();
  controller.tab = 1;
  await ui.settle();
  expect(ui.nifty.getCurrentScreen().getFocusedElement().getText()).toBe('1');
});
