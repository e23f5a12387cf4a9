import { type BaseAppState, type Element, ScreenState } from 'pixi-nifty';
import type { Game } from '../Game.js';
import type { World } from '../simulation/World.js';
import type { Profile } from '../storage/Profile.js';

/** What the game's screens have in common. `states` run while the screen does. */
export abstract class GameScreen extends ScreenState {
  constructor(
    protected readonly game: Game,
    readonly profile: Profile,
    states: readonly BaseAppState[],
  ) {
    super(...states);
  }

  get world(): World {
    return this.game.world;
  }

  /** The panel that holds a menu. */
  protected get card(): Element {
    return this.screen.getElementById('card');
  }

  goTo(screen: string): void {
    this.nifty.gotoScreen(screen);
  }

  startGame(screen: string): void {
    this.game.play();
    this.goTo(screen);
  }

  closeDialog(): void {
    this.card.show();
    this.nifty.getTopMostPopup()?.markForRemoval();
  }

  /** Shows a popup in place of the screen's card. */
  protected openDialog(name: string): void {
    this.nifty.showPopup(this.screen, this.nifty.createPopup(name).getId());
    this.card.hide();
  }
}
