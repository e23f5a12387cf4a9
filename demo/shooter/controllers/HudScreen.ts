import { GameScreen } from './GameScreen.js';

const MOST_SHIP_ICONS = 6;

/** Nothing here touches an element: hud.xml reads the world, and repeats over this list. */
export class HudScreen extends GameScreen {
  get ships(): number[] {
    return Array.from({ length: Math.min(this.world.lives, MOST_SHIP_ICONS) }, (_, ship) => ship);
  }

  override update(): void {
    if (this.world.isOver) this.goTo('highscore');
  }
}
