import {
  ButtonBuilder,
  CheckboxBuilder,
  EffectBuilder,
  LayerBuilder,
  PanelBuilder,
  PopupBuilder,
  PopupLayerState,
  TextBuilder,
  TextFieldBuilder,
} from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { showControls } from '../support/ui.ts';

const OTHER_SCREENS = '<screen id="second"/><screen id="third"/>';

describe('popups', () => {
  async function withPopups() {
    const ui = await showControls('<control id="a" name="button"/><control id="b" name="button"/>', {
      head: OTHER_SCREENS,
    });
    new PopupBuilder('ask')
      .childLayoutCenter()
      .onEndScreenEffect(new EffectBuilder('fade').length(100))
      .control(new ButtonBuilder('ok', 'OK').interactOnClick('hit(ok)'))
      .registerPopup(ui.nifty);
    const openOne = () => {
      const popup = ui.nifty.createPopup('ask');
      ui.nifty.showPopup(ui.nifty.getCurrentScreen(), popup.getId());
      return popup;
    };
    await ui.advance(0);
    return { ui, openOne };
  }

  test('stack, and the focus comes back whichever closes first', async () => {
    const { ui, openOne } = await withPopups();
    ui.element('b').setFocus();
    const [lower, upper] = [openOne(), openOne()];
    expect([lower, upper].map((popup) => popup.getElementById('ok').hasFocus())).toEqual([false, true]);
    ui.nifty.closePopup(lower.getId());
    await ui.settle();
    expect(ui.nifty.getTopMostPopup()).toBe(upper);
    ui.nifty.closePopup(upper.getId());
    await ui.settle();
    expect(ui.focusedId()).toBe('b');
  });

  test('take every click, even beside their content', async () => {
    const { ui, openOne } = await withPopups();
    openOne();
    expect([ui.clickAt(390, 290), ui.clickAt(200, 150), ui.calls]).toEqual([true, true, ['ok']]);
  });

  test('closing twice is harmless, and a closed one can be shown again', async () => {
    const { ui, openOne } = await withPopups();
    const id = openOne().getId();
    ui.nifty.closePopup(id, () => ui.calls.push('first'));
    ui.nifty.closePopup(id, () => ui.calls.push('second'));
    await ui.settle();
    ui.nifty.closePopup(id);
    expect([ui.calls, ui.layout().length]).toEqual([['first', 'second'], 1]);
    ui.nifty.showPopup(ui.nifty.getCurrentScreen(), id);
    expect(ui.paint().at(-1)).toMatchObject({ text: 'OK', color: expect.stringMatching(/ff$/) });
  });

  test('end with their screen', async () => {
    const { ui, openOne } = await withPopups();
    openOne();
    ui.nifty.gotoScreen('second');
    await ui.settle();
    expect([ui.nifty.getTopMostPopup(), ui.clickAt(5, 5)]).toEqual([undefined, false]);
  });
});

describe('PopupLayerState', () => {
  async function withLayer() {
    const ui = await showControls('', { head: OTHER_SCREENS });
    const state = new PopupLayerState(ui.nifty);
    ui.nifty.getStateManager().attach(state);
    return { ui, state };
  }
  const toast = (text, more = {}) => ({
    createForLayer: (parent) => Boolean(new TextBuilder().text(text).build(parent)),
    ...more,
  });

  test('each popup hears only its own controls, by their local names', async () => {
    const { ui, state } = await withLayer();
    for (const align of ['left', 'right']) {
      state.addPopup({
        createForLayer: (parent) =>
          Boolean(
            new PanelBuilder()
              .childLayoutVertical()
              .add(new ButtonBuilder('ok').align(align), new CheckboxBuilder('box').align(align))
              .build(parent),
          ),
        onButtonClicked: (name) => ui.calls.push(`${align} ${name}`),
        onCheckBoxChanged: (name, checked) => ui.calls.push(`${align} ${name} ${checked}`),
      });
    }
    ui.clickAt(395, 5);
    ui.clickAt(5, 30);
    expect(ui.calls).toEqual(['right ok', 'left box true']);
  });

  test('half-typed text survives two screen changes, with its focus', async () => {
    const { ui, state } = await withLayer();
    state.addPopup({
      createForLayer: (parent) => Boolean(new TextFieldBuilder('name').build(parent)),
      onTextFieldChanged: (name, text) => ui.calls.push(`${name} ${text}`),
    });
    ui.click('name');
    ui.type('Ad');
    for (const id of ['second', 'third']) {
      ui.nifty.gotoScreen(id);
      await ui.settle();
    }
    expect([ui.texts(), ui.calls.splice(0).at(-1)]).toEqual([['Ad'], 'name Ad']);
    ui.type('a');
    expect([ui.nifty.getCurrentScreen().getScreenId(), ui.calls]).toEqual(['third', ['name Ada']]);
  });

  test('update keeps or removes; false from createForLayer drops; remove is called once', async () => {
    const { ui, state } = await withLayer();
    let age = 0;
    const aging = (tpf) => {
      age += tpf;
      return age < 0.1 ? 'keep' : 'remove';
    };
    state.addPopup(toast('brief', { update: aging, remove: () => ui.calls.push('brief') }));
    state.addPopup({ createForLayer: () => false, remove: () => ui.calls.push('refused') });
    await ui.advance(50);
    expect(ui.texts()).toEqual(['brief']);
    await ui.advance(100);
    expect([ui.texts(), ui.calls]).toEqual([[], ['refused', 'brief']]);
  });

  test('one that throws is reported, and does not disturb the others', async () => {
    const { ui, state } = await withLayer();
    state.addPopup(toast('bad', { update: () => expect.unreachable('oops') }));
    state.addPopup(toast('good'));
    await ui.advance(50);
    ui.nifty.gotoScreen('second');
    expect(ui.texts()).toEqual(['good']);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('update of a popup threw')]);
  });

  test('its layer stays above one that is added later', async () => {
    const { ui, state } = await withLayer();
    state.addPopup(toast('toast'));
    ui.nifty.getCurrentScreen().addLayer(new LayerBuilder().childLayoutCenter().text(new TextBuilder().text('hud')));
    await ui.advance(0);
    expect(ui.texts()).toEqual(['hud', 'toast']);
  });

  test('there is one layer, however often the screen is entered', async () => {
    const { ui, state } = await withLayer();
    state.addPopup(toast('hello'));
    for (const id of ['second', 'start', 'start']) ui.nifty.gotoScreen(id);
    await ui.advance(0);
    expect([ui.layout().length, ui.texts()]).toEqual([2, ['hello']]);
  });
});
