import { Application } from 'pixi.js';
import { SimpleApplication } from 'pixi-nifty/pixi';
import { chosenRenderer } from '../chosen-renderer.js';
import { Game } from './Game.js';
import { setUpScreens } from './set-up-screens.js';
import { STEP_SECONDS } from './simulation/time.js';
import { MinimapState } from './states/MinimapState.js';
import { PlayState } from './states/PlayState.js';
import { ScorePanelState } from './states/ScorePanelState.js';
import { StatisticsState } from './states/StatisticsState.js';
import { ViewState } from './states/ViewState.js';
import { WindowState } from './states/WindowState.js';
import { Profile } from './storage/Profile.js';
import { WorldView } from './view/WorldView.js';

async function main(): Promise<void> {
  const pixi = new Application();
  const preference = chosenRenderer();
  // On WebGL the game's own shaders smooth its lines.
  await pixi.init({ preference, antialias: preference === 'webgpu', autoDensity: true });
  document.body.append(pixi.canvas);

  const profile = new Profile(() => localStorage, {
    languages: navigator.languages,
    reducedMotion: matchMedia('(prefers-reduced-motion: reduce)').matches,
  });
  const game = new Game({ width: window.innerWidth, height: window.innerHeight });
  const view = new WorldView(pixi.renderer, game.world, game.debris);
  const app = new SimpleApplication(pixi, { fixedStep: STEP_SECONDS, locale: profile.options.value.language });

  if (matchMedia('(pointer: coarse)').matches) app.nifty.setThemeValues({ controlSize: '44' });

  const statistics = new StatisticsState(game, view);
  app.stateManager.attach(new WindowState(game, view), new ViewState(game, view, profile), statistics);
  app.inputManager.addMapping('statistics', 'F5');
  app.inputManager.addActionListener('statistics', (isPressed) => {
    if (isPressed) statistics.setEnabled(!statistics.isEnabled());
  });

  const playing = [new PlayState(game, view), new MinimapState(game), new ScorePanelState(game, view.floor)];
  setUpScreens(app.nifty, game, profile, playing);
  // For exploring in the browser's console.
  Object.assign(window, { shooter: { app, game, view } });
  await app.nifty.fromXml('loading.xml', 'loading');
}

main().catch((cause: unknown) => {
  document.getElementById('failure')?.removeAttribute('hidden');
  console.error(cause);
});
