import { BaseAppState } from 'pixi-nifty';
import type { Game } from '../Game.js';
import { autopilot } from '../simulation/autopilot.js';

/** Lets the autopilot fly behind the menus. A player's own game, as behind the options, stays frozen. */
export class ExhibitionState extends BaseAppState {
  constructor(private readonly game: Game) {
    super();
  }

  override fixedUpdate(): void {
    const { game } = this;
    if (!game.isExhibition) return;
    game.exhibit();
    game.world.step(autopilot(game.world));
  }
}
