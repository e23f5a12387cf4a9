import { BaseAppState, ElementHideEvent, PanelBuilder, ScreenState, TextBuilder } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { open, show } from '../support/ui.ts';

const effects = (...tags) => `<effect>${tags.join('')}</effect>`;
const FADE_OUT = '<onEndScreen name="fade" start="#f" end="#0" length="100" onStartEffect="hit(out)"/>';
const POPUP = `<popup id="ask" childLayout="center" backgroundColor="#fff">${effects(FADE_OUT)}</popup>`;
const OTHER = '<screen id="other"><layer/></screen>';

function showPopup({ nifty }, id = nifty.createPopup('ask').getId()) {
  nifty.showPopup(nifty.getCurrentScreen(), id);
  return id;
}

describe('end effects', () => {
  const LEAVER = `<panel id="p" height="20" focusable="true"><interact onClick="hit(click)"/>${effects(FADE_OUT)}</panel>`;

  test('play once and to their end, however often an element is removed, and if its screen ends meanwhile', async () => {
    const ui = await show(LEAVER, { head: OTHER });
    const element = ui.element('p');
    element.markForRemoval(() => ui.calls.push('first'));
    await ui.advance(50);
    element.markForRemoval(() => ui.calls.push('second'));
    ui.nifty.gotoScreen('other');
    expect([element.isRemoved(), ui.calls]).toEqual([false, ['out']]);
    await ui.advance(50);
    expect([ui.nifty.getCurrentScreen().getScreenId(), ui.calls]).toEqual(['other', ['out', 'first', 'second']]);
  });

  test('leave no trace on a popup that was closing when its screen ended', async () => {
    const ui = await show('', { head: POPUP + OTHER });
    const id = showPopup(ui);
    ui.nifty.closePopup(id);
    ui.nifty.gotoScreen('other');
    await ui.settle();
    showPopup(ui, id);
    expect(ui.paint()).toMatchObject([{ color: '#ffffffff' }]);
  });

  test('keep clicks and the focus off what is being removed', async () => {
    const ui = await show(LEAVER);
    ui.element('p').markForRemoval();
    expect(ui.clickAt(5, 5)).toBe(true);
    ui.keyboard.press('Tab');
    ui.element('p').setFocus();
    expect([ui.calls, ui.focusedId()]).toEqual([['out'], undefined]);
  });

  test('keep a row of a repeat in its place while it goes', async () => {
    const controller = { rows: ['a', 'b', 'c'], hit() {} };
    const row = `<text text="\${BIND.item}">${effects(FADE_OUT)}</text>`;
    const ui = await show(`<repeat each="\${BIND.rows}">${row}</repeat>`, { controller });
    ui.element('layer').add(new TextBuilder().text('title'), 0);
    controller.rows = ['new', 'a', 'c'];
    await ui.advance(50);
    expect(ui.texts()).toEqual(['title', 'new', 'a', 'b', 'c']);
    await ui.settle();
    expect(ui.texts()).toEqual(['title', 'new', 'a', 'c']);
  });
});

test('an element that is fading out of sight takes no click', async () => {
  const ui = await show(`<panel id="p"><interact onClick="hit(click)"/>${effects('<onHide name="fade"/>')}</panel>`);
  ui.element('p').hide();
  ui.clickAt(5, 5);
  expect(ui.calls).toEqual([]);
});

test('what is added while a screen is entered plays its start effects once', async () => {
  const start = (name) => effects(`<onStartScreen name="nop" length="50" onStartEffect="hit(${name})"/>`);
  const calls = [];
  const controller = {
    rows: [],
    hit: (name) => void calls.push(name),
    bind(nifty, screen) {
      this.rows = [1];
      screen.getElementById('layer').add(new PanelBuilder().style('added'));
      showPopup({ nifty });
    },
  };
  const head = `<style id="added">${start('added')}</style><popup id="ask">${start('popup')}</popup>`;
  await show(`<repeat each="\${BIND.rows}"><panel>${start('row')}</panel></repeat>`, { head, controller });
  expect(calls).toEqual(['row', 'added', 'popup']);
});

describe('what changed out of sight is simply there', () => {
  const GOES = effects('<onHide name="fade" startDelay="99"/>', '<onEndScreen name="nop" length="99"/>');
  const BODY = `<text text="paused" visible="\${BIND.isPaused}">${GOES}</text>
    <repeat each="\${BIND.rows}"><text id="\${BIND.item}" text="\${BIND.item}" focusable="true">${GOES}</text></repeat>`;
  const game = () => ({ isPaused: true, rows: ['old'] });

  test('when a screen is entered again', async () => {
    const controller = game();
    const ui = await show(BODY, { head: OTHER, controller });
    ui.nifty.gotoScreen('other');
    await ui.settle();
    Object.assign(controller, { isPaused: false, rows: ['new'] });
    ui.nifty.gotoScreen('start');
    expect([ui.texts(), ui.focusedId()]).toEqual([['new'], 'new']);
  });

  test('when a popup is shown', async () => {
    const controller = game();
    const ui = await show('', { head: `<popup id="ask" childLayout="vertical">${BODY}</popup>`, controller });
    const id = ui.nifty.createPopup('ask').getId();
    Object.assign(controller, { isPaused: false, rows: ['new'] });
    showPopup(ui, id);
    expect([ui.texts(), ui.focusedId()]).toEqual([['new'], 'new']);
  });
});

test('a call that looks for elements while its screen is being built is told why it cannot', async () => {
  const controller = Object.assign(new ScreenState(), { look: () => controller.screen.findElementById('layer') });
  const ui = await show('<text text="${CALL.look()}"/>', { controller });
  expect(ui.takeDiagnostics()).toEqual([expect.stringMatching(/:1:\d+: error: look\(\) threw: .*still being built/)]);
});

test('a popup that is opened as another closes with its screen does not block the next screen', async () => {
  const ui = await show('', { head: POPUP.replace('"100"', '"500"') + OTHER });
  const first = showPopup(ui);
  ui.nifty.gotoScreen('other');
  await ui.advance(100);
  ui.nifty.closePopup(first, () => showPopup(ui));
  await ui.settle();
  expect([ui.nifty.getTopMostPopup(), ui.clickAt(5, 5)]).toEqual([undefined, false]);
});

test('the default focus is given back by a popup that was opened in bind', async () => {
  const controller = { bind: (nifty) => showPopup({ nifty }), hit() {} };
  const ui = await show('<panel focusable="true"/><panel id="b" focusable="true"/>', {
    head: POPUP,
    screen: 'defaultFocusElement="b"',
    controller,
  });
  ui.nifty.closePopup(ui.nifty.getTopMostPopup().getId());
  await ui.settle();
  expect(ui.focusedId()).toBe('b');
});

test.each(['bind', 'onStartScreen', 'onEndScreen'])('destroying the UI in %s leaves nothing running', async (hook) => {
  const log = [];
  const controller = new ScreenState();
  const ui = await open({
    xml: '<nifty><screen id="start"/><screen id="doomed" controller="test"><layer/></screen></nifty>',
    controller,
  });
  for (const name of ['bind', 'onStartScreen', 'onEndScreen'])
    controller[name] = () => log.push(name) && name === hook && ui.destroy();
  ui.nifty.gotoScreen('doomed');
  if (hook === 'onEndScreen') ui.nifty.gotoScreen('start');
  expect(log.filter((name) => name === 'onEndScreen')).toHaveLength(1);
  expect([ui.nifty.getCurrentScreen(), controller.isInitialized()]).toEqual([undefined, false]);
});

test('a gotoScreen made while a load waits for its images is the later request, and wins', async () => {
  const ui = await show('');
  const xml =
    '<nifty><screen id="start"><layer childLayout="center"><image filename="icon.png"/></layer></screen><screen id="b"/></nifty>';
  const stop = ui.nifty.onLoadProgress(() => {
    if (!ui.nifty.getAllScreensName().includes('b')) return;
    stop();
    ui.nifty.gotoScreen('b');
  });
  await ui.nifty.fromXml({ xml });
  expect(ui.nifty.getCurrentScreen().getScreenId()).toBe('b');
});

test('an element that is removed in the middle of a restyle does not make its neighbour miss it', async () => {
  const ui = await show('<panel id="p" visible="${PROP.on}"/><text text="${PROP.on}"/>', {
    properties: { on: 'true' },
  });
  ui.nifty.subscribe('p', ElementHideEvent, (_, { element }) => element.markForRemoval());
  ui.nifty.setGlobalProperties({ on: 'false' });
  expect(ui.texts()).toEqual(['false']);
});

test.each([
  ['has no text', { toString: () => expect.unreachable('no text') }, /:1:\d+: error: A binding threw: .*no text/],
  ['is too long', 'x'.repeat(1_000_001), /:1:\d+: error: This value expands past the limit/],
])('a bound value that %s is reported, and the frame goes on', async (_, value, message) => {
  const controller = { first: '', second: '' };
  const ui = await show('<text text="${BIND.first}"/><text text="${BIND.second}"/>', { controller });
  Object.assign(controller, { first: value, second: 'fine' });
  await ui.advance(0);
  expect([ui.texts(), ui.takeDiagnostics()]).toEqual([['fine'], [expect.stringMatching(message)]]);
});

test('an asynchronous initialize that rejects, and a thrown object without text, are reported', async () => {
  const ui = await show('');
  const state = Object.assign(new BaseAppState(), {
    initialize: () => Promise.reject(new Error('late')),
    update() {
      throw Object.create(null);
    },
  });
  ui.nifty.getStateManager().attach(state);
  await ui.advance(0);
  expect(ui.takeDiagnostics()).toEqual([
    'error: BaseAppState.initialize threw: late',
    'error: BaseAppState.update threw: [object Object]',
  ]);
});
