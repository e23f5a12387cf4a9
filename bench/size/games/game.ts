import { Application, Sprite, Texture } from 'pixi.js';

/** The least that a game asks of Pixi, so that all else that the UI needs of it counts against the UI. */
export async function startGame(addUi?: (app: Application) => Promise<void>): Promise<void> {
  const app = new Application();
  await app.init({ preference: 'webgl', autoStart: false });
  document.body.append(app.canvas);
  app.stage.addChild(new Sprite(Texture.WHITE));
  await addUi?.(app);
  app.ticker.update();
  document.title = 'Running';
}
