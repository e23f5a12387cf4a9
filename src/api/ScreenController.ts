import type { Nifty } from './Nifty.js';
import type { Screen } from './Screen.js';

/** How `ScreenState` follows its screens, without asking subclasses to call `super`. */
export const SCREEN_HOOKS = Symbol('screen hooks');

export interface ScreenHooks {
  /** Before the screen's elements are built, and each time it is entered. */
  meet(nifty: Nifty, screen: Screen): void;
  started(): void;
  /** With the controller of the screen that follows. */
  ended(next: ScreenController | undefined): void;
}

/** Any object can be a controller. These are the methods that it may have besides those that its markup calls. */
export interface ScreenController {
  /** The first time that a screen is entered, before its start effects. */
  bind?(nifty: Nifty, screen: Screen): void;
  /** When the start effects are over. */
  onStartScreen?(): void;
  /** When the end effects are over. */
  onEndScreen?(): void;
  /** @internal */
  readonly [SCREEN_HOOKS]?: ScreenHooks;
}
