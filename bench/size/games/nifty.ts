import { ButtonClickedEvent } from 'pixi-nifty';
import { NiftyDisplay } from 'pixi-nifty/pixi';
import screenUrl from './controls.xml?url&no-inline';
import { startGame } from './game.js';

void startGame(async (app) => {
  const display = new NiftyDisplay(app, { roots: [{ 'controls.xml': screenUrl }] });
  const nifty = app.stage.addChild(display).getNifty();
  nifty.subscribe('quit', ButtonClickedEvent, () => display.destroy());
  await nifty.fromXml('controls.xml', 'start');
});
