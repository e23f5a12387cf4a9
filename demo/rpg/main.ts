import { Application } from 'pixi.js';
import { SimpleApplication } from 'pixi-nifty/pixi';
import { chosenRenderer } from '../chosen-renderer.js';
import { Game } from './rules/Game.js';
import { Settings } from './Settings.js';
import { baseSizeFor } from './scaling.js';
import { SCREEN_FILES, setUpScreens } from './set-up-screens.js';
import { loadArt } from './view/Art.js';
import { Scene } from './view/Scene.js';

async function main(): Promise<void> {
  const pixi = new Application();
  const resolution = Math.min(devicePixelRatio, 2);
  const preference = chosenRenderer();
  await pixi.init({ preference, autoDensity: true, resolution, resizeTo: window, background: '#24130d' });
  document.body.append(pixi.canvas);

  const game = new Game();
  const settings = new Settings(() => localStorage, navigator.languages);
  const scene = new Scene(game, await loadArt());
  const app = new SimpleApplication(pixi, { locale: settings.values.language });
  app.rootNode.addChild(scene.camera);

  const fit = (): void => {
    const base = baseSizeFor(pixi.screen);
    app.nifty.enableAutoScaling(base.width, base.height, 'expand');
    scene.resize(pixi.screen);
  };
  pixi.renderer.on('resize', fit);
  fit();

  setUpScreens(app.nifty, { game, scene, settings, input: app.inputManager });
  // For exploring in the browser's console.
  Object.assign(window, { rpg: { app, game } });
  await app.nifty.addXml(...SCREEN_FILES);
  app.nifty.gotoScreen('village');
}

main()
  .catch((cause: unknown) => {
    document.getElementById('failure')?.removeAttribute('hidden');
    console.error(cause);
  })
  .finally(() => document.getElementById('loading')?.remove());
