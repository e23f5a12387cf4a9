import { ButtonClickedEvent, Menu, MessageBox } from 'pixi-nifty';
import { NiftyDisplay } from 'pixi-nifty/pixi';
import { startGame } from './game.js';

void startGame(async (app) => {
  const display = app.stage.addChild(new NiftyDisplay(app));
  const nifty = display.getNifty();
  nifty.subscribe('quit', ButtonClickedEvent, () => display.destroy());
  await nifty.fromXml('controls.xml', 'start');
  void Menu.show(nifty, [{ text: 'Drop', item: 'drop' }]);
  void MessageBox.show(nifty, { message: 'Welcome' });
  await nifty.whenLoaded();
});
