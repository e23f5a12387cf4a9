import type { InputManager } from 'pixi-nifty/pixi';
import type { Game } from './rules/Game.js';
import type { Settings } from './Settings.js';
import type { Scene } from './view/Scene.js';

/** What the screens and states share. */
export interface Session {
  readonly game: Game;
  readonly scene: Scene;
  readonly settings: Settings;
  readonly input: InputManager;
}
