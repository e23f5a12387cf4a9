import { BaseAppState } from 'pixi-nifty';
import type { Game } from '../Game.js';

/** Runs the rigid bodies in lockstep with the world, whoever steps that. */
export class DebrisState extends BaseAppState {
  constructor(private readonly game: Game) {
    super();
  }

  protected override onEnable(): void {
    this.whileEnabled(this.game.follow((world, debris) => world.events.listen({ stepped: () => debris.step() })));
  }
}
