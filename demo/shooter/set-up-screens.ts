import { type BaseAppState, type Nifty, PopupLayerState } from 'pixi-nifty';
import { HighscoreScreen } from './controllers/HighscoreScreen.js';
import { HudScreen } from './controllers/HudScreen.js';
import { LoadingScreen } from './controllers/LoadingScreen.js';
import { OptionsScreen } from './controllers/OptionsScreen.js';
import { PauseScreen } from './controllers/PauseScreen.js';
import { StartScreen } from './controllers/StartScreen.js';
import type { Game } from './Game.js';
import { AchievementState } from './states/AchievementState.js';
import { DebrisState } from './states/DebrisState.js';
import { ExhibitionState } from './states/ExhibitionState.js';
import { OptionsState } from './states/OptionsState.js';
import { SoundState } from './states/SoundState.js';
import type { Profile } from './storage/Profile.js';

/**
 * Gives each screen its controller and the states that run with it; from then on `gotoScreen` alone drives the game.
 * Nothing here needs a browser. The states of a running game that do are passed in.
 */
export function setUpScreens(nifty: Nifty, game: Game, profile: Profile, playing: readonly BaseAppState[]): void {
  const toasts = new PopupLayerState(nifty);
  nifty.getStateManager().attach(new OptionsState(profile, nifty), toasts);

  const debris = new DebrisState(game);
  const stopped = [new ExhibitionState(game), debris];
  const running = [
    ...playing,
    debris,
    new SoundState(game, nifty.getSoundSystem()),
    new AchievementState(game, toasts),
  ];
  const paused: BaseAppState[] = [];

  nifty.registerScreenController('LoadingScreen', new LoadingScreen());
  nifty.registerScreenController('StartScreen', new StartScreen(game, profile, stopped));
  nifty.registerScreenController('HudScreen', new HudScreen(game, profile, running));
  nifty.registerScreenController('PauseScreen', new PauseScreen(game, profile, paused));
  nifty.registerScreenController('OptionsScreen', new OptionsScreen(game, profile, stopped));
  nifty.registerScreenController('HighscoreScreen', new HighscoreScreen(game, profile, stopped));
}
