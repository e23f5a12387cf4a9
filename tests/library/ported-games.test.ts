import { RadioButtonGroup } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { screenXml, show, showControls } from '../support/ui.ts';

describe('a game with its own styles', () => {
  test("draws a radio button's state with the effects of its mark", async () => {
    const head = `<style id="dot#panel"><attributes width="20" height="20" childLayout="center"/></style>
      <style id="dot#select"><effect><onCustom customKey="show" name="colorBar" color="#f00" length="0" neverStopRendering="true"/></effect></style>`;
    const radio = (id) => `<control id="${id}" name="radioButton" style="dot" group="g"/>`;
    const ui = await showControls(`<control id="g" name="radioButtonGroup"/>${radio('a')}${radio('b')}`, { head });
    expect(ui.paint()).toMatchObject([{ y: 0 }]);
    ui.control('g', RadioButtonGroup).setSelectedId('b');
    expect([ui.paint(), ui.element('a#select').isVisible()]).toMatchObject([[{ y: 20 }], true]);
  });

  test.each(['nifty-tabs#button-panel', 'nifty-tabs#tab-button-panel'])('reaches the row of tabs as %s', async (id) => {
    const head = `<style id="${id}"><attributes height="44"/></style>`;
    const ui = await showControls('<control name="tabGroup"><control name="tab"/></control>', { head });
    expect(ui.box('#tab-button-panel')[3]).toBe(44);
  });
});

test.each([
  ['blackborder.png', 32, 32],
  ['button/button.png', 100, 69],
  ['panel/nifty-panel-hint.png', 226, 225],
  ['scrollbar/scrollbar.png', 529, 23],
  ['textfield/cursor.png', 5, 26],
])("Nifty's %s is there, at %i×%i", async (filename, width, height) => {
  const ui = await show(`<image id="i" filename="${filename}"/>`);
  expect(ui.box('i')).toEqual([0, 0, width, height]);
});

describe('what ported code calls', () => {
  test('names, text sizes and user data', async () => {
    const ui = await show(
      '<text id="t" font="small.fnt" text="Go"/><text id="w" font="small.fnt" text="Go Go" wrap="true" width="30" accessibleName="x"/>',
    );
    const wrapped = ui.nifty.getCurrentScreen().findElementByName('w');
    const [, , width, height] = ui.box('t');
    expect([wrapped.getTextWidth(), wrapped.getTextHeight()]).toEqual([width, 2 * height]);
    wrapped.setUserData('slot', ui);
    expect([wrapped.getUserData('slot'), wrapped.getUserData('accessibleName')]).toEqual([ui, 'x']);
  });

  test('showing and hiding without effects', async () => {
    const ui = await show(
      '<panel id="p" backgroundColor="#fff"><effect><onShow name="fade"/><onHide name="fade"/></effect></panel>',
    );
    ui.element('p').hideWithoutEffect();
    expect(ui.paint()).toEqual([]);
    ui.element('p').showWithoutEffects();
    expect(ui.paint()).toMatchObject([{ color: '#ffffffff' }]);
  });

  test('sounds, music and bundles from code', async () => {
    const ui = await show('', { locale: 'de' });
    const { nifty } = ui;
    nifty.registerSound('click', 'click.wav');
    nifty.registerMusic('theme', 'theme.wav');
    void nifty.addResourceBundle('menu', 'menu');
    await nifty.fromXml({ xml: screenXml('<text text="${menu.play}"/>') });
    for (const id of ['click', 'theme']) nifty.getSoundSystem().play(id);
    expect([ui.sounds, ui.texts()]).toEqual([['click.wav', 'theme.wav'], ['Spielen']]);
  });
});
