import { BaseAppState } from '../behaviour/states/BaseAppState.js';
import type { Nifty } from './Nifty.js';
import type { Screen } from './Screen.js';
import { SCREEN_HOOKS, type ScreenController, type ScreenHooks } from './ScreenController.js';

/**
 * A screen controller and an app state at once. It and its companions are attached when first needed, and are enabled
 * from `onStartScreen` to `onEndScreen` of each screen that it serves. Once they run, it fires the custom effect
 * `startScreen`. Overrides need not call `super`.
 */
export class ScreenState<App = unknown> extends BaseAppState<App> implements ScreenController {
  /** Set as soon as a screen that names this controller is loaded. */
  protected nifty!: Nifty;
  /** The screen that it is serving, or served last. */
  protected screen!: Screen;
  private readonly companions: readonly BaseAppState[];

  /** @internal */
  readonly [SCREEN_HOOKS]: ScreenHooks = {
    meet: (nifty, screen) => {
      this.nifty = nifty;
      if (!this.screen || screen === nifty.getCurrentScreen()) this.screen = screen;
    },
    started: () => {
      const states = [...this.companions, this];
      for (const state of states) state.setEnabled(true);
      this.nifty.getStateManager().attach(...states);
      this.screen.getRootElement().startEffect('onCustom', null, 'startScreen');
    },
    ended: (next) => {
      const shared = next instanceof ScreenState && next !== this ? next.companions : [];
      for (const state of [this, ...this.companions.toReversed()]) if (!shared.includes(state)) state.setEnabled(false);
    },
  };

  /**
   * `companions` are the states that run while this one's screen does. One that is shared with the next screen's state
   * runs on through the change, so that a scene behind two menus does not stall between them.
   */
  constructor(...companions: BaseAppState[]) {
    super();
    this.companions = companions;
    for (const state of [this, ...companions]) if (!state.isInitialized()) state.setEnabled(false);
  }

  bind(_nifty: Nifty, _screen: Screen): void {}

  onStartScreen(): void {}

  onEndScreen(): void {}
}
