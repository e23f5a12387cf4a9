import { BaseAppState, EffectBuilder, PanelBuilder, PopupLayerState, ScreenState } from 'pixi-nifty';
import { expect, it } from 'vitest';
import { open, show } from '../support/ui.ts';

it('runs a companion that two screen states share right through the change between them', async () => {
  const log = [];
  const logging = (name) =>
    Object.assign(new BaseAppState(), {
      onEnable: () => log.push(`${name} on`),
      onDisable: () => log.push(`${name} off`),
    });
  const shared = logging('shared');
  const ui = await open({
    xml: '<nifty><screen id="start" controller="a"/><screen id="b" controller="b"/><screen id="plain"/></nifty>',
    controllers: { a: new ScreenState(shared, logging('own')), b: new ScreenState(shared) },
  });
  ui.nifty.gotoScreen('b');
  expect(log.splice(0)).toEqual(['shared on', 'own on', 'own off']);
  ui.nifty.gotoScreen('plain');
  expect(log).toEqual(['shared off']);
});

it('does not start the effects of a popup again when it is rebuilt on the next screen', async () => {
  const ui = await show('', { head: '<registerSound id="click" filename="click.wav"/>' });
  const popups = new PopupLayerState(ui.nifty);
  const toast = new PanelBuilder().onStartScreenEffect(
    new EffectBuilder('playSound').effectParameter('sound', 'click'),
  );
  ui.nifty.getStateManager().attach(popups);
  popups.addPopup({ createForLayer: (parent) => Boolean(toast.build(parent)) });
  ui.nifty.gotoScreen('start');
  await ui.settle();
  expect(ui.sounds).toEqual(['click.wav']);
});

it('asks calls again when a screen is refreshed', async () => {
  let name = 'Ada';
  const ui = await show('<text text="${CALL.getName()}!"/>', { controller: { getName: () => name } });
  name = 'Grace';
  expect(ui.texts()).toEqual(['Ada!']);
  ui.nifty.getCurrentScreen().refresh();
  expect(ui.texts()).toEqual(['Grace!']);
});
