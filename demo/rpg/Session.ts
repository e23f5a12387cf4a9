import type { InputManager } from 'pixi-nifty/pixi';
import type { Game } from './rules/Game.js';
import type { Thing } from './rules/things.js';
import type { Settings } from './Settings.js';

/** What draws the village. */
export interface Stage {
  /** What an element can `follow`. */
  anchorOf(thing: Thing): object;
  update(seconds: number): void;
  /** `level` is how far down the view the hero stands, from 0 to 1. */
  aim(zoom: number, level: number): void;
}

/** What the screens and states share. */
export interface Session {
  readonly game: Game;
  readonly scene: Stage;
  readonly settings: Settings;
  readonly input: InputManager;
}
