import { BaseAppState, type PopupLayerState } from 'pixi-nifty';
import type { Game } from '../Game.js';
import { AchievementToast } from '../popups/AchievementToast.js';
import type { World } from '../simulation/World.js';

/** The names are keys of the text bundle. */
export const ACHIEVEMENTS: Record<string, (world: World) => boolean> = {
  warmingUp: ({ kills }) => kills >= 10,
  chainReaction: ({ multiplier }) => multiplier >= 10,
  eventHorizon: ({ blackHolesDestroyed }) => blackHolesDestroyed > 0,
  survivor: ({ seconds }) => seconds >= 120,
  topBanana: ({ score }) => score >= 100_000,
};

/** Announces each achievement once a visit, one toast at a time. */
export class AchievementState extends BaseAppState {
  private readonly unearned = new Map(Object.entries(ACHIEVEMENTS));
  private toast: AchievementToast | undefined;

  constructor(
    private readonly game: Game,
    private readonly popups: PopupLayerState,
  ) {
    super();
  }

  override update(): void {
    if (this.toast && this.popups.hasPopup(this.toast)) return;
    for (const [name, isEarned] of this.unearned) {
      if (!isEarned(this.game.world)) continue;
      this.unearned.delete(name);
      this.toast = new AchievementToast(name);
      this.popups.addPopup(this.toast);
      return;
    }
  }
}
