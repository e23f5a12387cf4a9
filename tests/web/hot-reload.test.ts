import { readFileSync } from 'node:fs';
import {
  BaseAppState,
  ButtonBuilder,
  ButtonClickedEvent,
  CheckBox,
  ControlBuilder,
  formatDiagnostic,
  HotReloader,
  LayerBuilder,
  ListBox,
  PopupLayerState,
  ScreenBuilder,
  ScreenState,
  StyleBuilder,
  TabBuilder,
  TabGroup,
  TextBuilder,
} from 'pixi-nifty';
import { expect, test, vi } from 'vitest';
import { ASSETS, open, STANDARD, screenXml } from '../support/ui.ts';

const BUTTON = '<control id="go" name="button" label="Go"/>';

/** Mounts `ui.xml`. `edit(from, to, file)` changes a file and reloads. */
async function running(body, { head = '', files = {}, ...options } = {}) {
  files['ui.xml'] = screenXml(body, { head: STANDARD + head });
  const ui = await open({ file: 'ui.xml', files, setUp: (nifty) => HotReloader.of(nifty), ...options });
  const hot = HotReloader.of(ui.nifty);
  return Object.assign(ui, {
    hot,
    problems: () => hot.getDiagnostics().map(formatDiagnostic),
    colors: () => ui.paint().flatMap((op) => (op.kind === 'text' ? [op.color] : [])),
    async edit(from, to, file = 'ui.xml') {
      expect(files[file]).toContain(from);
      files[file] = files[file].replace(from, to);
      const isApplied = await hot.reload(file);
      await ui.advance(0);
      return isApplied;
    },
    press(id) {
      const [x, y] = ui.box(id);
      ui.clickAt(x + 5, y + 5);
    },
  });
}

test('an edit gives what a fresh load of the edited file gives', async () => {
  const edited = `<panel childLayout="horizontal" padding="8"><text text="Two"/>${BUTTON}</panel>`;
  const ui = await running(`<text text="One"/>${BUTTON}`);
  expect(await ui.edit(`<text text="One"/>${BUTTON}`, edited)).toBe(true);
  const fresh = await running(edited);
  expect(ui.layout()).toEqual(fresh.layout());
  expect(ui.paint()).toEqual(fresh.paint());
});

test('the focus and what the player set stay, even on a control with no id that gets a new parent', async () => {
  const ui = await running(`${BUTTON}<control name="checkbox"/>`);
  ui.keyboard.press('Tab');
  ui.keyboard.press('Space');
  await ui.edit('<control name="checkbox"/>', '<panel childLayout="center"><control name="checkbox"/></panel>');
  expect(ui.nifty.getCurrentScreen().getFocusedElement().getNiftyControl(CheckBox).isChecked()).toBe(true);
});

test('scroll positions stay, and so do the items and the selection of a list that bind fills', async () => {
  const items = Array.from({ length: 40 }, (_, index) => `Item ${index}`);
  const controller = { bind: (_nifty, screen) => screen.findNiftyControl('list', ListBox).addAllItems(items) };
  const ui = await running(
    `<control id="list" name="listBox" displayItems="3"/>
     <control name="scrollPanel" width="200" height="100">
       <panel childLayout="vertical" width="150" height="900"><text id="far" text="One" marginTop="500"/></panel>
     </control>`,
    { controller },
  );
  const list = ui.control('list', ListBox);
  list.addItem('Late');
  list.selectItem('Item 30');
  ui.element('far').scrollIntoView();
  await ui.advance(1000);
  const [texts, [, y]] = [ui.texts(), ui.box('far')];
  await ui.edit('One', 'Two');
  expect(texts).toContain('Item 30');
  expect(ui.texts()).toEqual(texts.map((text) => text.replace('One', 'Two')));
  expect(ui.box('far')[1]).toBe(y);
  expect(y).toBeLessThan(300);
  expect([list.itemCount(), list.getSelection()]).toEqual([41, ['Item 30']]);
});

test('an edited value wins over the one that was there', async () => {
  const ui = await running('<control id="box" name="checkbox"/><text id="score" text="0"/>');
  ui.element('score').setText('124');
  await ui.edit('name="checkbox"', 'name="checkbox" checked="true"');
  expect(ui.control('box', CheckBox).isChecked()).toBe(true);
  expect(ui.texts()).toEqual(['124']);
  await ui.edit('text="0"', 'text="none"');
  expect(ui.texts()).toEqual(['none']);
});

test('bind runs again, and neither its subscriptions nor its elements double', async () => {
  const heard = [];
  const controller = {
    bind(nifty, screen) {
      screen.subscribe('go', ButtonClickedEvent, () => heard.push('screen'));
      nifty.subscribe('go', ButtonClickedEvent, () => heard.push('nifty'));
      screen.getElementById('go').subscribe(ButtonClickedEvent, () => heard.push('element'));
      screen.getElementById('layer').add(new TextBuilder().text('Bound'));
      screen.getElementById('score').setText('0');
    },
  };
  const ui = await running(`<text id="score" text="?"/>${BUTTON}`, { controller });
  ui.element('score').setText('124');
  await ui.edit('"Go"', '"Run"');
  await ui.edit('"Run"', '"Fly"');
  ui.nifty.gotoScreen('start');
  ui.press('go');
  expect(heard).toEqual(['element', 'screen', 'nifty']);
  expect(ui.texts()).toEqual(['124', 'Fly', 'Bound']);
});

test('elements, controls, children and subscriptions from outside bind carry on', async () => {
  const ui = await running(`<text id="score" text="0"/>${BUTTON}<control id="box" name="checkbox"/>`);
  const [score, box, heard] = [ui.element('score'), ui.control('box', CheckBox), vi.fn()];
  const unsubscribe = ui.element('go').subscribe(ButtonClickedEvent, heard);
  ui.nifty.getCurrentScreen().subscribe('go', ButtonClickedEvent, heard);
  ui.element('layer').add(new TextBuilder().text('Added'));
  await ui.edit('"Go"', '"Run"');
  await ui.edit('"Run"', '"Fly"');
  score.setText('7');
  box.toggle();
  ui.press('go');
  unsubscribe();
  ui.press('go');
  await ui.advance(0);
  expect(ui.element('score')).toBe(score);
  expect(ui.control('box', CheckBox).isChecked()).toBe(true);
  expect(heard).toHaveBeenCalledTimes(3);
  expect(ui.texts()).toEqual(['7', 'Fly', 'Added']);
});

test('a tab that code added stays in its group, and stays selected', async () => {
  const ui = await running(
    `<control id="tabs" name="tabGroup" height="200"><control name="tab" caption="One"/></control>`,
  );
  const tabs = ui.control('tabs', TabGroup);
  tabs.addTab(new TabBuilder('two', 'Two').childLayoutCenter().text(new TextBuilder().text('Second page')));
  tabs.setSelectedTabIndex(1);
  await ui.edit('"One"', '"Uno"');
  await ui.edit('"Uno"', '"Eins"');
  expect([tabs.getTabCount(), tabs.getSelectedTabIndex()]).toEqual([2, 1]);
  expect(ui.texts()).toEqual(['Eins', 'Two', 'Second page']);
});

test('the popup layer keeps its popups and their handlers', async () => {
  const ui = await running('<text text="One"/>');
  const layer = new PopupLayerState(ui.nifty);
  const createForLayer = vi.fn((parent) => Boolean(parent.add(new ButtonBuilder('ok', 'OK'))));
  const popup = { createForLayer, onButtonClicked: vi.fn() };
  ui.nifty.getStateManager().attach(layer);
  layer.addPopup(popup);
  await ui.advance(0);
  await ui.edit('One', 'Two');
  ui.press('ok');
  expect(ui.texts()).toEqual(['Two', 'OK']);
  expect(createForLayer).toHaveBeenCalledOnce();
  expect(popup.onButtonClicked).toHaveBeenCalledOnce();
});

test('start effects and app states do not start again, and an effect that holds still holds', async () => {
  const world = new BaseAppState();
  const controller = new ScreenState(world);
  const [started, disabled] = [vi.spyOn(controller, 'onStartScreen'), vi.spyOn(world, 'setEnabled')];
  const effects = `<onStartScreen name="playSound" sound="click" length="1"/>
    <onStartScreen name="move" mode="toOffset" offsetX="40" length="100" neverStopRendering="true"/>`;
  const head = '<registerSound id="click" filename="click.wav"/>';
  const ui = await running(`<text text="One"><effect>${effects}</effect></text>`, { head, controller });
  await ui.advance(200);
  const [{ x }] = ui.paint();
  disabled.mockClear();
  await ui.edit('offsetX="40"', 'offsetX="50"');
  await ui.advance(200);
  expect(ui.paint()[0].x).toBe(x + 10);
  expect(ui.sounds).toEqual(['click.wav']);
  expect(started).toHaveBeenCalledOnce();
  expect(disabled).not.toHaveBeenCalled();
});

test('a transition that is under way ends on time', async () => {
  const controller = { onStartScreen: vi.fn() };
  const fade = '<effect><onStartScreen name="fade" length="1000"/></effect>';
  const ui = await running(`<text text="One">${fade}</text>`, { controller });
  await ui.advance(600);
  await ui.edit('One', 'Two');
  expect(controller.onStartScreen).not.toHaveBeenCalled();
  await ui.advance(400);
  expect(controller.onStartScreen).toHaveBeenCalledOnce();
});

test('an open popup stays open through edits to it and to the screen, and gives the focus back', async () => {
  const head = `<popup id="ask" childLayout="vertical"><text text="Sure?"/><control id="yes" name="button" label="Yes"/></popup>`;
  const ui = await running(`<control id="first" name="checkbox"/>${BUTTON}`, { head });
  ui.element('go').setFocus();
  const popup = ui.nifty.createPopup('ask');
  ui.nifty.showPopup(ui.nifty.getCurrentScreen(), popup.getId());
  await ui.edit('"Go"', '"Run"');
  await ui.edit('Sure?', 'Really?');
  await ui.edit('Really?', 'Quit?');
  expect(ui.texts()).toEqual(['Run', 'Quit?', 'Yes']);
  expect(ui.nifty.getTopMostPopup()).toBe(popup);
  expect(ui.focusedId()).toBe('yes');
  ui.nifty.closePopup(popup.getId());
  await ui.advance(0);
  expect(ui.texts()).toEqual(['Run']);
  expect(ui.focusedId()).toBe('go');
});

test('a style is edited in place, and themes and built styles keep their order', async () => {
  const style = (id, color) => `<style id="${id}"><attributes color="${color}"/></style>`;
  const files = {
    'base.xml': `<nifty-styles>${style('a', '#111')}${style('b', '#222')}${style('c', '#333')}</nifty-styles>`,
    'theme.xml': `<nifty-styles>${style('b', '#444')}</nifty-styles>`,
  };
  const controller = { bind: vi.fn() };
  const body = '<text style="a" text="A"/><text style="b" text="B"/><text style="c" text="C"/>';
  const ui = await running(body, { head: '<useStyles filename="base.xml"/>', files, controller });
  await ui.nifty.addXml('theme.xml');
  new StyleBuilder('c').color('#555').build(ui.nifty);
  await ui.edit('#111', '#f00', 'base.xml');
  expect(ui.colors()).toEqual(['#ff0000ff', '#444444ff', '#555555ff']);
  await ui.edit(style('b', '#444'), '', 'theme.xml');
  expect(ui.colors()[1]).toBe('#222222ff');
  expect(controller.bind).toHaveBeenCalledOnce();
});

test('a built screen stays, and follows an edited control definition', async () => {
  const head = '<controlDefinition name="badge"><text text="Old"/></controlDefinition>';
  const ui = await running('', { head });
  const layer = new LayerBuilder().childLayoutVertical().control(new ControlBuilder('b', 'badge'));
  new ScreenBuilder('built').layer(layer).build(ui.nifty);
  ui.nifty.gotoScreen('built');
  await ui.edit('Old', 'New');
  expect(ui.nifty.getCurrentScreen().getScreenId()).toBe('built');
  expect(ui.texts()).toEqual(['New']);
});

test('screens come and go with their tags, and a renamed one is followed', async () => {
  const other = '<screen id="other"/>';
  const ui = await running('<text text="One"/>');
  await ui.edit('</nifty>', `${other}</nifty>`);
  expect(ui.nifty.getAllScreensName()).toEqual(['start', 'other']);
  await ui.edit(other, '');
  await ui.edit('id="start"', 'id="menu"');
  expect(ui.nifty.getAllScreensName()).toEqual(['menu']);
  expect(ui.nifty.getCurrentScreen().getScreenId()).toBe('menu');
});

test('bundles and images are read again', async () => {
  const files = { 'words.properties': 'hi=Hello', 'logo.png': readFileSync(`${ASSETS}/icon.png`) };
  const head = '<resourceBundle id="words" filename="words"/>';
  const ui = await running('<text text="${words.hi}"/><image id="logo" filename="logo.png"/>', { head, files });
  await ui.edit('Hello', 'Howdy', 'words.properties');
  expect(ui.texts()).toEqual(['Howdy']);
  files['logo.png'] = readFileSync(`${ASSETS}/wide.png`);
  await ui.hot.reload('logo.png');
  expect(ui.box('logo')[2]).toBe(files['logo.png'].readUInt32BE(16));
});

test('a broken edit leaves the last good screen, and problems go when they are mended', async () => {
  const ui = await running('<text text="One"/>');
  expect(await ui.edit('"One"/>', '"Two">')).toBe(false);
  expect(ui.texts()).toEqual(['One']);
  expect(ui.problems()).toEqual([expect.stringMatching(/^ui\.xml:1:\d+: error:/)]);
  await ui.edit('"Two">', '"Two" heigth="9"/>');
  await ui.hot.reload();
  expect(ui.texts()).toEqual(['Two']);
  expect(ui.problems()).toEqual([expect.stringContaining('heigth')]);
  await ui.edit('heigth', 'height');
  expect(ui.problems()).toEqual([]);
  expect(ui.takeDiagnostics()).toHaveLength(3);
});

test('text that was loaded under a name can be replaced', async () => {
  const ui = await running('');
  await ui.nifty.fromXml({ name: 'draft.xml', xml: screenXml('<text text="One"/>') });
  await ui.hot.reload({ name: 'draft.xml', xml: screenXml('<text text="Two"/>') });
  await ui.advance(0);
  expect(ui.texts()).toEqual(['Two']);
});
