import { formatNumber, formatTime } from '../format.js';
import type { Game } from '../Game.js';
import type { Profile } from '../storage/Profile.js';

/** The figures of the game under way, for the panel in the world and the pause screen. */
export class Scoreboard {
  constructor(
    private readonly game: Game,
    private readonly profile: Profile,
  ) {}

  get score(): string {
    return formatNumber(this.game.world.score, this.profile.options.value.language);
  }

  get kills(): string {
    return formatNumber(this.game.world.kills, this.profile.options.value.language);
  }

  get time(): string {
    return formatTime(this.game.world.seconds);
  }
}
