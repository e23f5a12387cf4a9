import { DropDown, HotReloader, ListBox, ScrollPanel } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { open, STANDARD, screenXml, show, showControls } from '../../support/ui.js';

const CONTROLS = [
  ['horizontalSlider', 'slider/nifty-slider-style.xml', 'initial="30"'],
  ['verticalScrollbar', 'scrollbar/nifty-scrollbar-style.xml', 'worldMax="300"'],
  ['progressBar', 'progressbar/nifty-progressbar.xml', 'value="30"'],
  ['scrollPanel', 'scrollpanel/nifty-scrollpanel-style.xml', ''],
  ['listBox', 'listbox/nifty-listbox-style.xml', 'items="a,b,c"'],
  ['treeBox', 'treebox/nifty-treebox.xml', ''],
  ['dropDown', 'dropdown/nifty-drop-down.xml', 'items="a,b"'],
];

test.each(CONTROLS)('%s looks the same with only %s', async (name, file, more) => {
  const body = `<control name="${name}" ${more}/>`;
  const head = `<useStyles filename="${file}"/><useControls filename="nifty-default-controls.xml"/>`;
  const [alone, withAll] = [await show(body, { head }), await showControls(body)];
  expect(alone.paint()).toEqual(withAll.paint());
});

test.each(CONTROLS)('%s, given a style that leaves out most parts, equals a fresh build', async (name, _, more) => {
  const head = `<style id="odd#position"><attributes width="9" height="9"/></style>
    <style id="odd#scrollpanel"><attributes padding="4" backgroundColor="#123"/></style>`;
  const control = (style) => `<control id="c" name="${name}" ${more} ${style}/>`;
  const [live, fresh] = [
    await showControls(control(''), { head }),
    await showControls(control('style="odd"'), { head }),
  ];
  live.element('c').setStyle('odd');
  await live.advance(1000);
  await fresh.advance(1000);
  expect(live.paint()).toEqual(fresh.paint());
});

test.each(['ScrollPanel', 'ListBox', 'TreeBox', 'DropDown'])('a %s with no parts takes input calmly', async (name) => {
  const head = `<controlDefinition name="bare" controller="de.lessvoid.nifty.controls.${name}Control">
    <panel focusable="true" visibleToMouse="true"/></controlDefinition>`;
  const ui = await showControls('<control id="c" name="bare"/>', { head });
  ui.clickAt(5, 5);
  ui.pointer.wheel(0, 100);
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) ui.keyboard.press(key);
  await ui.advance(0);
  expect([ui.focusedId(), ui.paint()]).toEqual(['c', []]);
});

test('a list defined as in Nifty, with its template inside, works', async () => {
  const head = `<controlDefinition name="mine" childRootId="#child-root" controller="a.ListBoxControl">
    <panel childLayout="vertical"><interact onMouseWheel="mouseWheel()"/><panel childLayout="horizontal">
      <panel id="#scrollpanel" controller="a.ListBoxPanel" focusable="true" childLayout="absolute" childClip="true">
        <panel id="#child-root" childLayout="vertical"/>
      </panel>
      <control id="#vertical-scrollbar" name="verticalScrollbar"/>
    </panel></panel></controlDefinition>`;
  const ui = await showControls('<control id="c" name="mine" items="a,b,c"><text height="30"/></control>', { head });
  ui.pointer.move(5, 5);
  ui.pointer.wheel(0, 100);
  ui.keyboard.press('ArrowDown');
  expect([ui.box('c')[3], ui.control('c', ListBox).getSelection()]).toEqual([60, ['b']]);
});

test('a drop-down works in a popup, and cancel closes only its list', async () => {
  const head = `<popup id="options" childLayout="vertical"><interact onCancel="hit(cancel)"/>
    <control id="d" name="dropDown" items="a,b,c"/></popup>`;
  const ui = await showControls('', { head });
  ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('options').getId());
  for (const key of ['Enter', 'Escape', 'Enter']) ui.keyboard.press(key);
  ui.clickAt(50, 60);
  expect([ui.control('d', DropDown).getSelection(), ui.calls]).toEqual(['b', []]);
});

test('a hot reload keeps items, selection and scroll positions', async () => {
  const body = `<control id="l" name="listBox" width="200"/>
    <control id="p" name="scrollPanel" height="100"><panel width="900" height="900"/></control>`;
  const files = { 'ui.xml': screenXml(body, { head: STANDARD }) };
  const ui = await open({ file: 'ui.xml', files, setUp: (nifty) => HotReloader.of(nifty) });
  ui.control('l', ListBox).addAllItems('abcdefgh');
  ui.control('l', ListBox).selectItem('f');
  ui.control('p', ScrollPanel).scrollTo(30, 40);
  await ui.advance(0);
  const before = ui.paint();
  files['ui.xml'] = files['ui.xml'].replace('width="200"', 'width="200px"');
  await HotReloader.of(ui.nifty).reload('ui.xml');
  await ui.advance(0);
  expect(ui.paint()).toEqual(before);
});
