import type { Thumb } from '../input/thumbs.js';
import { GameScreen } from './GameScreen.js';

const MOST_SHIP_ICONS = 6;

/** Nothing here touches an element: hud.xml reads the world, and repeats over these lists. */
export class HudScreen extends GameScreen {
  get ships(): number[] {
    return Array.from({ length: Math.min(this.world.lives, MOST_SHIP_ICONS) }, (_, ship) => ship);
  }

  get sticks(): Thumb[] {
    return Object.values(this.game.thumbs);
  }

  override update(): void {
    if (this.world.isOver) this.goTo('highscore');
  }
}
